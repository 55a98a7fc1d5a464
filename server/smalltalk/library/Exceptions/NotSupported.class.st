"
A script used a part of Pharo that is left out here, such as processes or files. The text says what to use
instead.
"
Class {
	#name : 'NotSupported',
	#superclass : 'Error',
	#package : 'Exceptions'
}
