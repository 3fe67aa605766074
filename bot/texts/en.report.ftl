## Methods

method-smp = Stable matching (SMP)
method-first-choice = First choice first

## Records

record-not-json = The file is damaged or is not a record: line { $line } is not valid JSON. Use the file exactly as labmatch record wrote it.
record-not-unicode = The file is not UTF-8 text. Use the file exactly as labmatch record wrote it.
record-foreign = This is not a labmatch record. Write one with labmatch record.
record-damaged = The record is damaged: a part is missing, repeated or of the wrong kind. Write it again with labmatch record.
record-newer = The record has version { $version }, and this labmatch reads version { $known }. Upgrade labmatch to verify it.
record-altered = The record was altered: its contents do not match its fingerprint.
record-impossible = The record was altered: its inputs cannot be matched. { $cause }
record-wrong-result = The record was altered: its lists, seats and seed give a different result from the one it states.
record-correction-altered = The record was altered: correction { $number } does not match its fingerprint, or does not follow the entry before it.
record-correction-impossible = The record is not valid: correction { $number } overfills a lab or makes a change that its kind does not allow.
record-fingerprint-too-short = Give at least { $digits } digits of the fingerprint, as in the result message.
record-other-fingerprint = The fingerprint { $fingerprint } is not in this record. Unless it is mistyped, this is not the record behind that message, or it was written before a later correction.
