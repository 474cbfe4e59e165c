"""What a workspace works with: jobs and dialogs, the viewport, the side panels and the lower panel."""
