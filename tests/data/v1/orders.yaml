format: gorka-orders
version: 1
orders:
- {order: receive_on, at: 08:01, train: 2001, track: 2}
