"""What is done when: the timetable, each train's process, the dispatcher's orders and outages."""
