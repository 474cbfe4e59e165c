"""What several tests share: small stations and trains, independent checks, and a user of the window."""
