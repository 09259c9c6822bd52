## Work off the drawing thread

job-panicked = an error inside Malote ({ $details }). Your project is unchanged.

## Messages that float over the window

notice-dismiss = Dismiss
