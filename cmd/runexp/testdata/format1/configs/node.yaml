experiment: node
