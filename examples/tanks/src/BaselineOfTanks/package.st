Package { #name : 'BaselineOfTanks' }
