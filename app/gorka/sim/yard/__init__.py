"""The work of the yard: reception, break-up, shunting, make-up, departure and the dispatcher's orders."""
