language-name = English
list-separator = {", "}
date-pattern = EEE d MMM y, HH:mm
date-in-zone = { $date } ({ $zone })
