## Methods

method-smp = Stable matching (SMP)
method-first-choice = First choice first
method-smp-meaning = Students apply down their lists, and each lab keeps the applicants it ranks highest.
method-smp-honest = An honest list is always safe.
method-first-choice-meaning = In grade order, students take their first choice; the rest then take the best seat left. Labs' rankings play no part, and a tactical list can pay.

## Indices

index-mean-choice = Mean choice (I₁+1)
index-mean-choice-meaning = Where a student's lab stood on their own list, on average. 1 means that everyone got their first choice.
index-i-half = Any disappointment (I½)
index-i-half-meaning = Mostly reflects how many missed their first choice, and less by how far. Lower is better.
index-i-2 = Deep disappointment (I₂)
index-i-2-meaning = Weighs most the students who landed far down their list. Lower is better.
index-first-choice = Got their first choice (S)
index-first-choice-meaning = Students placed in the lab that they listed first. Higher is better.
index-p1 = Labs' view of their members (P1)
index-p1-meaning = Where a lab's members stood, on average, in its order of all students. Lower is better for labs.
index-p2 = Members' view of their lab (P2)
index-p2-meaning = Where a lab stood, on average, on its own members' lists. Lower means keener members.
index-p3 = First choices per lab (P3)
index-p3-meaning = How many of a lab's members listed it first. Higher is better.
index-disparity = Disparity
index-disparity-meaning = The largest lab minus the smallest, divided by the mean size. 0 means labs of equal size.
index-blocking-pairs = Blocking pairs
index-blocking-pairs-meaning = A student and a lab who would both rather be together. Each pair has grounds to complain.
index-unplaced = Without a lab
index-unplaced-meaning = Students who got no seat, including those who sent no list.
index-not-counted = Left out of the indices
index-not-counted-meaning = Students without a lab, or in one that they did not list.

## The report

report-title = Lab assignment report
report-students = Students
report-lists = Lists submitted
report-labs = Labs
report-lab = Lab
report-seats = Seats
report-minimum = Minimum
report-firsts = First choices
report-members = Members
report-summary = Method: <b>{ $method }</b>. First choice obtained: { $first } of { $students }. Without a lab: { $unplaced }.
report-no-lists = No student submitted a list, so there is nothing to compare.
report-note-minimums = Some labs have a minimum size. First choice first cannot be combined with minimums, so only SMP is shown. A wanted seat may stay empty so that other labs can reach their minimum; that does not count as a blocking pair.
report-note-second-round = This is a second round. Only SMP ensures that those who ask to move end up no worse off, so only SMP is shown.
report-note-pins = Seats fixed before the match: { $count }. Those students have the same lab in every result shown.
report-indices = Methods and indices
report-index = Index
report-spread = P1 to P3 are means over labs ± their standard deviation.
report-comparison = The better value is shaded. Both methods are run on the same lists, although students may write different lists under a different method.
report-by-choice = Students by choice obtained
report-obtained = Lab obtained
report-choice = Choice { $choice }
report-choice-or-lower = Choice { $choice }+
report-unlisted = Not listed
report-unplaced = No lab
report-demand = Demand against seats
report-demand-top = Demand against seats: the { $shown } most wanted of { $labs } labs
report-demand-meaning = A bar counts the students who listed the lab first. The dark mark is its seats.
report-tallies = First choices over time
report-tallies-meaning = { $count ->
        [one] One tally, on { $last }.
       *[other] { $count } tallies, from { $first } to { $last }.
    } Every panel runs from 0 to { $top } students, and its dashed line is the lab's seats.
report-trend = { $first } → { $last } (seats: { $seats })
report-sweep = What other capacities would do
report-sweep-meaning = The same lists, matched again by { $method }: first with the students split evenly, then with one capacity for every lab, raised until more seats change nothing.
report-sweep-advice = More seats please more students but make labs less equal. Take the largest capacity whose disparity the department can accept.
report-recommend = The largest capacity with a disparity of at most { $disparity } is <b>{ $capacity } per lab</b>.
report-recommend-even = With a disparity of at most { $disparity }, keep <b>the even split</b>.
report-recommend-none = No capacity tried, not even the even split, keeps the disparity within { $disparity }.
report-sweep-sizes = Lab sizes
report-largest = Largest lab
report-smallest = Smallest lab
report-tolerated = Tolerated
report-even = Even
report-sweep-axis = Seats in every lab
report-sweep-thinned = The table has { $shown } of the { $rows } capacities tried; the charts have them all.
report-footer = Made by labmatch. This page holds totals only: no student's list and no lab's ranking. It describes the match itself, without any corrections made after publication.

## Matching from files

match-reading = Reading the files
match-matching = Matching and checking
match-measuring = Working out the indices
match-sweeping = Sweeping capacities: { $capacity } per lab
match-writing = Writing { $file }
match-written = Wrote { $file }
match-warning = Warning: { $text }
match-too-few-seats = There are fewer seats ({ $seats }) than students ({ $students }), so not everyone can be placed.
match-missed-minimum = { $lab } reached { $size } of its minimum of { $minimum }.
match-minimums-waived = With minimums, a wanted seat may stay empty; that does not count as a blocking pair.
match-minimums-need-smp = The labs file gives minimums, which cannot be combined with first-choice. Use --method smp, or remove the minimums.
match-more-problems = Further problems, not shown: { $count }
match-say-direction = Add --rankings-are rank if low numbers are good, or --rankings-are score if high numbers are.
match-unknown-language = There is no language “{ $language }”. Choose from: { $known }.
match-bad-disparity = --disparity must be a number, zero or more, such as 0.5.
match-wrong-suffix = Cannot write { $file }: its name must end in one of { $suffixes }.
match-would-overwrite = { $file } would be taken for one of the input files. Choose another name or folder.
match-cannot-write = Cannot write { $file }: { $cause }.
match-cannot-read = Cannot read { $file }: { $cause }.
match-check-failed = The result failed its independent check and is withheld. This is a fault in labmatch: { $cause }
match-student = Student
match-name = Name
match-choice = Choice
match-no-list = No list sent
match-method = Method
match-seed = Lottery seed

## Records

record-not-json = The file is damaged or is not a record: line { $line } is not valid JSON. Use the file exactly as labmatch record wrote it.
record-not-unicode = The file is not UTF-8 text. Use the file exactly as labmatch record wrote it.
record-foreign = This is not a labmatch record. Write one with labmatch record.
record-damaged = The record is damaged: a part is missing, repeated or of the wrong kind. Write it again with labmatch record.
record-newer = The record has version { $version }, and this labmatch reads version { $known }. Upgrade labmatch to verify it.
record-altered = The record was altered: its contents do not match its fingerprint. Even a respelt name or date counts; use the file exactly as labmatch record wrote it.
record-impossible = The record was altered: its inputs cannot be matched. { $cause }
record-wrong-result = The record was altered: its lists, seats and seed give a different result from the one it states.
record-correction-altered = The record was altered: correction { $number } does not match its fingerprint, or does not follow the entry before it.
record-correction-impossible = The record is not valid: correction { $number } overfills a lab or makes a change that its kind does not allow.
record-fingerprint-too-short = Give at least { $digits } digits of the fingerprint, as in the result message.
record-other-fingerprint = The fingerprint { $fingerprint } is not in this record. Unless it is mistyped, this is not the record behind that message, or it was written before a later correction.
record-verified = Verified: matching “{ $name }” again gives the recorded result.
record-placed = Students placed
record-seed-hash = Seed hash
record-fingerprint = Fingerprint
record-correction = Correction { $number } ({ $kind })
record-compare = Anyone can seal a made-up record, so compare the fingerprint with the one in a result message, and the seed hash with the one announced at the opening.
record-fingerprint-found = The fingerprint that you gave belongs to this record.
record-later-corrections = It does not vouch for the corrections listed after it ({ $count }); compare those with the later messages.
