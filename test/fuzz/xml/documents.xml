<?xml version="1.0"?><r>1</r>
<?xml version="1.0" encoding="latin1"?><!--c--><r>é</r><r k=1/><!DOCTYPE r SYSTEM "d"><r/>
