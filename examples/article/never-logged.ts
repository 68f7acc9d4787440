// The same program if it had never logged.
