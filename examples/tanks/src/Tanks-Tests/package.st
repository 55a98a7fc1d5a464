Package { #name : 'Tanks-Tests' }
