"
I keep the tabs of the admin page's workspace, which all admins share.

Send my class `tabNames`, `at:` and `at:put:` to read and write them, and `rename:to:`, `close:` and `reopen:` to arrange them. A change is stored at once, shows on every page, and rolls back with a script that fails. `variableNames` lists the variables that scripts have assigned without declaring them.
"
Class {
	#name : #WebHMIWorkspace,
	#superclass : #Object,
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMIWorkspace class >> tabNames [
	"The names of the open tabs, from left to right."
	<primitive: 'workspace.tabNames'>
]

{ #category : 'accessing' }
WebHMIWorkspace class >> closedTabNames [
	"The tabs that reopen: can bring back, the last closed first."
	<primitive: 'workspace.closedTabNames'>
]

{ #category : 'accessing' }
WebHMIWorkspace class >> at: tabName [
	"The text of a tab, open or closed."
	<primitive: 'workspace.at'>
]

{ #category : 'accessing' }
WebHMIWorkspace class >> at: tabName put: aString [
	"Replaces a tab's text. The tab is made or reopened if need be."
	"(WebHMIWorkspace at: 'Notes' put: '3 + 4'; at: 'Notes') >>> '3 + 4'"
	<primitive: 'workspace.atPut'>
]

{ #category : 'accessing' }
WebHMIWorkspace class >> variableNames [
	"The workspace variables that have a value."
	<primitive: 'workspace.variableNames'>
]

{ #category : 'arranging' }
WebHMIWorkspace class >> rename: tabName to: newName [
	"No two tabs, open or closed, have the same name."
	<primitive: 'workspace.rename'>
]

{ #category : 'arranging' }
WebHMIWorkspace class >> close: tabName [
	"Takes a tab off every page. Unless it is empty, reopen: brings it back."
	<primitive: 'workspace.close'>
]

{ #category : 'arranging' }
WebHMIWorkspace class >> reopen: tabName [
	"Brings a closed tab back, in its old place."
	<primitive: 'workspace.reopen'>
]

{ #category : 'saving' }
WebHMIWorkspace class >> save: aString id: tabId name: tabName over: revision [
	"How a page saves typing. Answers false, and changes nothing, if the tab has moved on from that revision.
	The name counts only for a new tab, and gets a number if it is taken."
	<primitive: 'workspace.save'>
]
