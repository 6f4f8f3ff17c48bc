// These helpers serve all the other scripts.

function byId(id) {
  return document.getElementById(id);
}

// say changes a text only if it differs, so that a screen reader does not repeat it.
function say(id, text) {
  if (byId(id).textContent !== text) {
    byId(id).textContent = text;
  }
}

// counted gives a number with its noun, such as "1 input" or "2 inputs".
function counted(count, noun) {
  return count === 1 ? `1 ${noun}` : `${count} ${noun}s`;
}

// withMinusSign writes a number with a true minus sign, which is easier to see than a hyphen.
function withMinusSign(number) {
  return String(number).replace("-", "−");
}

// has reports whether a set holds a member. A set is a list of bytes: member i is bit i%8 of byte i/8.
function has(set, member) {
  const byte = set[Math.floor(member / 8)];
  return ((byte >> (member % 8)) & 1) === 1;
}

// members lists what a set holds, in rising order.
function members(set) {
  const found = [];
  for (let member = 0; member < 8 * set.length; member++) {
    if (has(set, member)) {
      found.push(member);
    }
  }
  return found;
}
