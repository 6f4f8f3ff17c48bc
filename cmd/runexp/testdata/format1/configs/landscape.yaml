experiment: landscape
