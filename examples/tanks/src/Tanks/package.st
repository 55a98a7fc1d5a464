Package { #name : 'Tanks' }
