Route #1: 1 2
Cost 5
TOUR_SECTION
1 -1
