"
An object cannot be written as STON or JSON: it is not plain data, nests too deeply, or breaks the writer's options.
"
Class {
	#name : 'STONWriterError',
	#superclass : 'Error',
	#package : 'STON'
}
