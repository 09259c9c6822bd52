## Names that a project gives to what the user has not named

name-home = Home { $number }
