format: gorka-study
version: 1
name: Where to exchange a group
description: Two-group trains always by a shunter, always over the hump, or by whichever costs less.
scenario: two-groups
hours: 72
warm_up_h: 12
replications: 20
variants:
- {name: Always by a shunter, exchange: yard}
- {name: Always over the hump, exchange: hump}
- {name: Choosing, exchange: choose}
