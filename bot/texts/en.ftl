### Chat

language-name = English
list-separator = {", "}
date-pattern = EEE d MMM y, HH:mm
date-in-zone = { $date } ({ $zone })

## Pieces

and-more = … and { $count } more
bullet = • { $item }
numbered = { $number }. { $item }
numbered-tie = { $number }= { $item }
placed = [{ $place }] { $item }
labelled = { $label }: { $value }
either = { $first } or { $last }
did-you-mean = Did you mean <b>{ $name }</b>?
people-told = { $count ->
    [one] 1 person is being told.
   *[other] { $count } people are being told.
    }
people-corrected = Corrections on their way: { $count }. Nobody else's result changes.
people-unreachable = ❗ Please tell these yourself, since I cannot reach them: { $names }
role-student = student
role-professor = professor
role-coordinator = coordinator
phase-draft = being set up
phase-open = open
phase-closing = closed
phase-matching = closed
phase-review = in review
phase-published = results are out
seats = { $count ->
    [one] 1 seat
   *[other] { $count } seats
    }
seats-even = even share of seats
seats-of-group = as many seats as its group
seats-minimum = at least { $count }
seats-free = { $count } free
seats-provisional-count = about { $count } seats (provisional)
seats-provisional = {"*"} Provisional: these seats are fixed at the close.
track-others = all others
track-none = students without a track
track-any = { $tracks }
track-number = { $tracks } (up to { $seats })
track-shut = not { $tracks }
tracks-open-to = Tracks: { $entries }

## Commands, as /help and the menu describe them

command-start = Join with your link
command-status = Where things stand, and what to do next
command-people = Who has joined and who has submitted
command-rank = Make or change your ranking
command-labs = Read about the labs
command-tally = The latest first-choice counts
command-mute = Stop or restart scheduled tallies
command-result = See the result
command-why = Why you got this result
command-sheet = Get a sheet to rank students in
command-invites = Get everyone's links
command-claims = Approve students who used the class link
command-unlink = Replace a wrong or lost account
command-replace_link = Replace a link that went astray
command-add_coordinator = Share this round with a colleague
command-remove_coordinator = Take a coordinator out of this round
command-add_admin = Let a colleague create rounds
command-remove_admin = Stop someone from creating rounds
command-new_round = Set up a new round
command-open_round = Open the round for ranking
command-import = Add labs, students, choices or rankings
command-timezone = Set the round's time zone
command-deadline = Set or move the deadline
command-faculty_deadline = Give professors a deadline of their own
command-tally_schedule = Choose when tallies go out
command-tally_here = In a group: post the tallies there
command-settings = Review, method and other settings
command-remind = Remind those who have not submitted
command-announce = Send everyone a message
command-close_round = Close now and run the match
command-history = Who did what, and when
command-delete_round = Erase the round and its data
command-whatif = Try other capacities
command-seats = Change the seats or minimum of a lab or group
command-publish = Send everyone their result
command-reopen = Open again, with a new deadline
command-export = Get the result as spreadsheets
command-report = Get the report for a faculty meeting
command-pin = Promise a student a lab
command-unpin = Take a promise back
command-withdraw = Take out a student or a lab
command-place_rest = Put unplaced students into free seats
command-second_round = Open a second round
command-rounds = Your rounds, and switching between them
command-language = Language / 言語
command-cancel = Drop whatever is half done
command-help = What you can do now

## Buttons

button-no = Cancel
button-save = Save
button-back = ◀ Back
button-on = Next ▶
button-page = { $page } / { $pages }
button-status = Status
button-people = Everyone's status
button-labs = About the labs
button-rank-student = Rank the labs
button-rank-professor = Rank students
button-sheet = Get a sheet
button-result = See the result
button-why = Why this result?
button-mute = Mute tallies
button-unmute = Get tallies again
button-stay = Stay in my lab
button-undo = ↩ Undo
button-reorder = ↕ Reorder
button-clear = Start again
button-load = Start from my submitted list
button-up = ↑ { $place }. { $lab }
button-drop = ✕ Remove
button-add-more = Back to all labs
button-submit-list = Submit this list
button-submit-ranking = Submit this ranking
button-submit-nobody = Submit with nobody ranked
button-tie = = Tie
button-no-tie = No tie after all
button-whole-group = All my labs in { $group }
button-all-labs = All my labs
button-refuse = 🚫 Refuse
button-remove = ✕ Remove
button-all = Show everyone
button-direction-rank = Ranks: 1 is best
button-direction-score = Scores: high is best
button-number-gpa = A grade: high is best
button-number-grade_rank = A class rank: 1 is best
button-number-name = Part of the name
button-language-auto = Follow my Telegram setting
button-new_round = Set up a new round
button-template = Get a template
button-copy = Copy from { $round }
button-import-labs = Labs
button-import-students = Students
button-import-choices = Students' choices
button-import-rankings = Labs' rankings
button-keep-missing = Keep those that the file leaves out
button-remove-missing = Remove those that the file leaves out
button-replace-own = Replace their own submissions too
button-daily = Daily at 18:00
button-every = Every 6 hours
button-no-tallies = No scheduled tallies
button-open_round = Open the round
button-faculty_deadline = Give professors another deadline
button-settings = Settings
button-invites = Get the links
button-claims = Review claims
button-approve = Approve { $count }
button-reject = Reject some
button-reject-one = ✕ { $student } ← { $claimant }
button-unlink = Unlink
button-replace-link = Replace
button-replace_links = Replace all unused links…
button-replace_class_link = Replace the class link…
button-cancel_invitations = Cancel unused invitations
button-remove-person = Remove
button-remind = Remind those missing
button-send = Send to { $count }
button-close_round = Close the round…
button-close-now = Close and match
button-extend = Extend the deadline
button-extend-faculty = Extend the professors' deadline
button-carry-on = Carry on as planned
button-ask_publish = Publish…
button-publish = Send everyone their result
button-rerun = Try the match again
button-reopen = Reopen
button-whatif = Try other capacities
button-adopt = Adopt these capacities
button-export = Spreadsheets
button-report = Report
button-place_rest = Place the rest
button-place = Place them and tell them
button-second_round = Open a second round
button-withdraw = Withdraw
button-delete = Erase it for good

## Anyone

about = I assign students to research labs. Students rank the labs, professors rank students, and I work out a fair match.
begin-stranger = To join, open the link that your coordinator sent you.
begin-claimed = Your coordinator has yet to approve you. I will write as soon as they do.
begin-admin = You may create rounds. Start with /new_round.
help-section-main = <b>What you can do now</b>
help-section-set-up = <b>Setting up</b>
help-section-people = <b>People</b>
help-section-staff = <b>Colleagues</b>
help-section-seats = <b>Seats and exceptions</b>
help-section-close = <b>The close and after</b>
help-section-other = <b>Also</b>
help-line = /{ $command } – { $what }
rounds-heading = <b>Your rounds</b>. Tap one to go to it.
rounds-line = • { $round }: { $phase } ({ $roles })
rounds-current = • <b>{ $round }</b>: { $phase } ({ $roles }) ← your commands go here
rounds-unmarked = None is chosen, so I ask whenever I cannot tell which you mean.
ask-round = Which round is this for?
ask-side = You are both a student and a professor here. Which do you mean?
ask-language = Which language? / 言語を選んでください。
saved-language = I will write to you in English.
cancelled = Cancelled. Nothing changed.
cancelled-draft = Your draft is discarded. Anything you submitted earlier still stands.
cancelled-nothing = There was nothing to cancel.
confirm-changed = ❗ Things have changed since I asked, so I have done nothing. This is how they stand now.
confirm-again = I have been updated since I asked, so I have done nothing yet. Please confirm once more.
status-heading = <b>{ $round }</b>: { $phase }
status-published = The results are out: /result
status-closed = Ranking is over. I will message you when the results are out.
status-draft = You have a draft that is <b>not submitted</b>. Finish it with /rank.
announcement = 📣 From the coordinator of <b>{ $round }</b>:

## Joining

welcome-student = You have joined <b>{ $round }</b> as { $person }.
welcome-professor = You have joined <b>{ $round }</b> as the professor of <b>{ $person }</b>.
welcome-not-open = Ranking has not started. I will message you when it does.
welcome-inherited-student = ❗ <b>A list sent from another account counts for you</b>, and this account cannot read it. Unless you are sure that it is yours, send your own with /rank.
welcome-inherited-professor = ❗ <b>A ranking sent from another account counts for your lab</b>, and this account cannot read it. Unless you are sure that it is yours, send your own with /rank.
welcome-imported-student = ❗ The coordinator has entered a list for you, and it counts unless you send another. /status shows it.
welcome-imported-professor = ❗ The coordinator has entered a ranking for your lab, and it counts unless you send another. /status shows it.
saved-admin = You are now an admin, and may create rounds.
saved-coordinator = You are now a coordinator of <b>{ $round }</b>.
notice-coordinator = { $name } is now a coordinator of <b>{ $round }</b> too.
saved-invite-coordinator =
    Send this link to your colleague. It makes one person a coordinator of <b>{ $round }</b>, and lasts { $days } days.
    { $link }
saved-invite-admin =
    Send this link to your colleague. It lets one person create rounds, and lasts { $days } days.
    { $link }
saved-invitations-cancelled = Unused invitations that no longer work: { $count }.
ask-remove-coordinator = Who shall no longer coordinate <b>{ $round }</b>?
confirm-remove-coordinator = <b>Take { $name } out of the coordinators of { $round }?</b> That includes any round before or after it. They are told, and unused invitations for coordinators stop working.
saved-coordinator-removed = { $name } no longer coordinates <b>{ $round }</b>.
notice-coordinator-removed = { $by } has taken { $name } out of the coordinators of <b>{ $round }</b>.
links-exposed = ❗ They may have a copy of the personal links, of which { $count } are still unused. /history shows who joined as whom.
ask-remove-admin = Who shall no longer be an admin?
confirm-remove-admin = <b>Stop { $name } from creating rounds?</b> They are told, and unused invitations for admins stop working. They keep the rounds that they coordinate: /remove_coordinator changes that.
saved-admin-removed = { $name } is no longer an admin.
notice-admin-removed = { $by } has ended your right to create rounds. You keep the rounds that you are in.
caption-invites =
    Everyone's personal link. Send each person <b>only their own</b>: whoever opens a link first takes that place.

    Or post this one class link for all students, and approve them with /claims:
    { $link }
ask-claim = Welcome to <b>{ $round }</b>. What is your student id?
saved-claim = I have asked your coordinator to confirm that you are { $text }, and will write when they do. If you mistyped, open the link again.
notice-claims = Students are waiting for your approval to join <b>{ $round }</b>.
notice-claim-rejected = The coordinator of <b>{ $round }</b> did not approve your request. Check your student id and open the link again, or ask them for a personal link.
notice-claim-void = The student id that you gave is no longer in <b>{ $round }</b>, so your request cannot be approved. If you did not expect this, contact the coordinator.
notice-claim-deleted = The coordinator has erased <b>{ $round }</b>, so your request to join cannot be approved.
claims-none =
    Nobody is waiting for approval. The class link is:
    { $link }
claims-heading = <b>Waiting for approval: { $count }</b>. Check that each Telegram name fits the student.
claims-line = { $student } ← { $claimant }
claims-contested = ❗ { $student } ← { $claimant }
claims-contested-how = ❗ Another account claims or holds this id, so it is left out of the approval. Reject the wrong claim, or /unlink the wrong account.
ask-reject = Tap each claim to reject.
saved-approved = Approved: { $count }. They are being told.
saved-rejected = Rejected. They are being told.
ask-unlink = Whose account? Send a student's id, or a lab's name for its professor.
confirm-unlink = Unlink the account of <b>{ $person }</b>? That account is told, and you get a new link. What it submitted still counts, but the next account cannot read it.
notice-unlinked = The coordinator has unlinked this account from { $person } in <b>{ $round }</b>. If you did not expect this, contact them now.
ask-replace-link = Whose link? Send a student's id, or a lab's name for its professor. The old link stops working.
confirm-replace-link = Nobody has used the link of <b>{ $person }</b>. Replace it? The old one stops working.
saved-link-replaced = The old link to <b>{ $round }</b> no longer works.
saved-account-unlinked = The account is unlinked from <b>{ $round }</b>.
new-link =
    Send { $person } this new link:
    { $link }
confirm-replace-links = <b>Replace all { $count } unused personal links?</b> You will have to send these people their new ones:
saved-new-links = The unused links no longer work. The new ones are in the file below.
confirm-replace-class-link = <b>Replace the class link?</b> The old one stops working. Claims that are waiting stay.
saved-new-class-link =
    The old class link of <b>{ $round }</b> no longer works. The new one is:
    { $link }

## Times

window-open = The deadline is <b>{ $until }</b>.
window-later = Your turn starts { $begins } and ends <b>{ $until }</b>. I will message you when it starts.
window-delayed = Your turn has not started yet. I will message you when it does.
window-over = Your time to rank ended { $until }.
order-together = Students and professors both rank until <b>{ $deadline }</b>.
order-student-second = Professors rank first, until <b>{ $first }</b>. Students then rank until <b>{ $last }</b>.
order-professor-second = Students rank first, until <b>{ $first }</b>. Professors then rank their applicants until <b>{ $last }</b>.
deadline-faculty-only = The professors' deadline is set. The students' is still to come.
deadline-pauses-student = ❗ Students cannot rank until their turn starts. Lists already submitted stand.
deadline-pauses-professor = ❗ Professors cannot rank until their turn starts. Rankings already submitted stand.
applicants-seen = ❗ Some professors have already seen who listed their lab, though not in which place.
notice-open = <b>{ $round }</b> is open.
notice-turn-student = It is the students' turn in <b>{ $round }</b>.
notice-turn-professor = The students' lists for <b>{ $round }</b> are in. You can now rank your applicants.
notice-deadline = A deadline in <b>{ $round }</b> has changed.
notice-reopened = <b>{ $round }</b> had closed, and the coordinator has opened it again. What you submitted still stands, and you may change it.
notice-reopened-changed = ❗ Labs' seats or promised seats may have changed meanwhile. Please check /labs and /status.
notice-labs = The labs or their seats have changed in <b>{ $round }</b>. You may want to look at your ranking again.
notice-deleted = The coordinator has cancelled <b>{ $round }</b> and erased its data. There will be no result.
notice-second-deleted = The coordinator has cancelled <b>{ $round }</b> and erased its data. The earlier result stands.
lottery-sealed = Nothing to do, only for checking later: the hash of the lottery seed that breaks ties is <code>{ $hash }</code>
remind-student = ⏰ You have not sent your list for <b>{ $round }</b>. Without one you will not be matched.
remind-professor = ⏰ You have not sent a ranking for <b>{ $round }</b>. A few students, or none, is enough.
remind-draft = ⏰ You started ranking in <b>{ $round }</b> but have <b>not submitted</b>. A draft does not count.
remind-inherited = ⏰ What counts for you in <b>{ $round }</b> was sent from another account, and this one cannot read it. Unless you are sure that it is yours, send your own.
remind-change = ⏰ You began a change in <b>{ $round }</b> but have not submitted it. Until you do, your earlier submission counts.

## Students

labs-heading = <b>The labs in { $round }</b>
labs-none = { $round } has no labs yet.
labs-line = <b>{ $lab }</b>: { $facts }
labs-group = The labs of { $group } take { $count } in all.
labs-closed = Labs that are not open to your track, and not shown: { $count }
labs-second-round = A seat that is not free opens up only if its holder moves.
advice-honest = An honest list is always safe: putting a popular lab first never hurts your chances at the others.
advice-minimums = List every lab, in your true order. Some labs have a minimum size, so a seat elsewhere may stay empty.
advice-demand = List the labs in your true order. A few spare seats go to the labs with the most first choices, so lists can affect the seats.
advice-first-choice = In this round first choices are served first, in grade order. If you miss yours, your second may be full by then.
advice-optimal = This round looks for the best result for the class as a whole, and does not use professors' rankings. List the labs that you would accept, favourite first.
advice-longest = A list holds at most { $longest } labs. If all of yours are popular you may get none, so choose with care. Then put them in your true order.
advice-ties = List the labs in your true order, and tie those that you like equally. Where you list a lab does not count against you there.
editor-heading = <b>Your list for { $round }</b>
editor-empty = Tap the labs in order, favourite first, then submit. You can also type their names, one per line.
editor-ties = To tie two labs, tap “= Tie” between them, or type <code>A = B</code>.
editor-exactly = List exactly { $longest }.
editor-at-most = List at most { $longest }.
editor-tying = <b>Not submitted yet.</b> Tap the lab that ties with the last one.
editor-full = <b>Not submitted yet.</b> That is all { $longest }: check the order, then submit.
editor-next = <b>Not submitted yet.</b> Tap your next choice, or submit.
editor-complete = <b>Not submitted yet.</b> That is every lab: check the order, then submit.
editor-standing = Your earlier list counts until you submit this one.
editor-reorder = <b>Not submitted yet.</b> Tap a lab to move it up one place.
editor-done = Submitted. Your receipt is below.
toast-choice = Choice { $choice }: { $lab }
receipt-list = <b>Your list is saved.</b>
receipt-change =
    You can change it with /rank until { $until }.
    Round: { $round }
list-short = ❗ You listed { $listed } of { $labs } labs. If they all fill up, you will be left without a lab. Listing more is safer.
list-short-of-allowed = ❗ You listed { $listed } of the { $labs } labs that you may list. If they all fill up, you will be left without a lab.
list-closed = ❗ Also on it, but not open to your track, and so passed over: { $labs }
list-held = If no lab that you put above { $lab } can take you, you keep your seat there.
list-promised = You are promised a seat in <b>{ $lab }</b>, whatever you list.
list-standing = Your list, submitted { $when }:
list-imported = Your list, entered by the coordinator { $when }:
list-none = You have not submitted a list.
list-keeping = You keep your seat in { $lab } unless you submit a list.
list-sealed = The list sent from your previous account still counts. This account cannot read it.
saved-stay = You will stay in { $lab }.
saved-muted = No more scheduled tallies. /tally still shows the latest, and you will still get your result.
saved-unmuted = You will get the scheduled tallies again.
notice-list-changed = No longer in <b>{ $round }</b>: { $labs }. The rest of your list keeps its order.
notice-shut-out = No longer open to your track in <b>{ $round }</b>: { $labs }. The rest of your list keeps its order. Please check that it is still long enough.
notice-ties = In <b>{ $round }</b> you can now tie labs that you like equally. What you submitted still stands; /rank changes it.
notice-setting = A rule of <b>{ $round }</b> has changed. { $setting }. What you submitted still stands.
notice-list-empty = Your list is now empty, so you need a new one to be matched.
notice-list-empty-late = Your list is now empty, and the time to rank is over. Please ask your coordinator what happens next.
notice-imported-choices = The coordinator has entered a list for you in <b>{ $round }</b>, and it is the one that counts. Please check it.
notice-pin = The coordinator has promised you a seat in <b>{ $lab }</b> in { $round }. It holds whatever you list.
notice-unpin = The seat promised to you in <b>{ $round }</b> has been taken back. Your list decides, so make sure that you have one: /status
notice-pin-lost = { $lab } is no longer in <b>{ $round }</b>, so the seat promised to you there is gone.
notice-removed = The coordinator has taken { $person } out of <b>{ $round }</b>. If you did not expect this, contact them.
notice-removed-late = The coordinator has taken { $person } out of <b>{ $round }</b>. This replaces the earlier result message. If you did not expect it, contact them.

## Professors

professor-enough = Tap students, or just send me a spreadsheet of ids with ranks or scores. A few students, or none, is enough: the rest follow by grade, then by lottery. No student or coordinator sees your ranking.
professor-optimal = This round does not use professors' rankings, so you need do nothing. If you cannot take a student, refuse them with /rank.
professor-optimal-no-refusals = This round does not use professors' rankings, so you need do nothing. I will send you the result.
ask-lab = For which of your labs?
ranking-heading = <b>Ranking for { $lab }</b>
ranking-applicants = { $count ->
    [0] No student listed your lab.
    [one] 1 student listed your lab.
   *[other] { $count } students listed your lab. They are in order of id.
    }
ranking-group-applicants = Students who listed any of these labs, in order of id: { $count }
ranking-how =
    Tap students, best first, then submit. Or send a sheet, or type:
    <code>/rank ID, ID = ID, ID</code> (= is a tie)
ranking-rest = Everyone you leave out comes after these. Grades, then the lottery, order them and break ties.
ranking-rest-first-choice = This round goes by grade and then lottery, so only refusals affect the result.
ranking-rest-optimal = This round does not use professors' rankings, so only refusals affect the result.
ranking-unsubmitted = <b>Not submitted yet.</b>
ranking-mode-next = Tap the next student, or type part of a name or id to search.
ranking-mode-tie = <b>Tap the student who ties with the last one.</b>
ranking-mode-refuse = <b>Tap the student to refuse.</b>
ranking-mode-remove = <b>Tap the student to take off your ranking.</b>
ranking-found = Search “{ $text }”: { $count } found.
ranking-not-found = To type a whole ranking, put /rank in front of it.
ranking-refused = Refused: { $students }
ranking-replaces = Submitting replaces your lab's earlier ranking.
ranking-replaces-separate = ❗ These labs have separate rankings now. Submitting replaces them all with this one.
ranking-own-refusals = Still refused by { $lab }: { $students }
ranking-hidden = Not shown, since they did not list your lab: { $count }. Your ranking or refusal of them is kept, in case they are placed or apply later.
ranking-lifted = ❗ No longer refused: { $students }
ranking-none = { $lab }: no ranking yet. Without one, students go by grade, then by lottery.
ranking-not-needed = { $lab }: this round needs no ranking.
ranking-standing = Your ranking for { $lab }, submitted { $when }.
ranking-imported = The ranking for { $lab }, entered by the coordinator { $when }.
ranking-sealed = { $lab }: the ranking sent from your previous account still counts. This account cannot read it.
refusal-warning = A refused student never gets your lab. If you end with a free seat, they can tell that you refused them.
receipt-ranking = <b>Your ranking for { $lab } is saved</b>: { $count } ranked.
caption-sheet = Fill in ranks for the students you want in { $lab } (1 is best; equal numbers tie; “refuse” refuses) and send the file back here.
caption-sheet-no-refusals = Fill in ranks for the students you want in { $lab } (1 is best; equal numbers tie) and send the file back here. This round allows no refusals.
notice-imported-rankings = The coordinator has entered a ranking for { $person } in <b>{ $round }</b>, and it is the one that counts. Please check it.
notice-ranking-changed = No longer in <b>{ $round }</b>: { $students }. The rest of your ranking for { $lab } keeps its order.
notice-member-left = Withdrawn from <b>{ $round }</b>, and so no longer in { $lab }: { $students }
notice-group-joined = In <b>{ $round }</b> you are now also the professor of { $labs }. /status shows which ranking counts there.
notice-handed-over = In <b>{ $round }</b>, { $lab } has gone to another professor, so no ranking of yours counts for it. If you did not expect this, contact the coordinator.

## Tallies

tally-heading =
    <b>First choices / seats</b>
    { $round }, { $when }
tally-line = <code>{ $bar }</code> { $count } { $lab }
tally-groups = <b>Groups of labs that share their seats</b>
tally-ties = A tied first choice counts for each of its labs.
tally-optimal = This round uses the optimal method, which has no tallies.
tally-submitted = { $submitted } of { $students } students have submitted.
tally-second-round = The seats include those that are held. /labs shows how many are free.
tally-none = There is no tally yet. One is taken on the schedule, or once { $lists } lists have come in.
schedule-daily = daily at { $time } ({ $zone })
schedule-every = { $hours ->
    [one] every hour
   *[other] every { $hours } hours
    }
schedule-at = once, { $when }
schedule-off = not scheduled
schedule-optimal = none under the optimal method
group-greeting = Hello. A coordinator can send /tally_here@{ $bot } to have a round's tallies and announcements posted here.
saved-group = Tallies and announcements for <b>{ $round }</b> will come to this group. Tallies: { $schedule }.
saved-group-unlinked = The group is unlinked from <b>{ $round }</b>. Tallies go to each student.
notice-group-linked = Tallies and announcements for <b>{ $round }</b> are now posted in the Telegram group “{ $group }”. /tally still shows the latest here.
notice-group-lost = I can no longer post in the group of <b>{ $round }</b>, so tallies now go to each student. To undo this, let me post there, in an open topic if it has topics, and send /tally_here there again.

## Results

result-lab = Your lab is <b>{ $lab }</b>.
result-none = You do not have a lab yet.
result-round = Round: { $round }
result-corrects = <b>This replaces the earlier message.</b>
result-overtaken = ❗ <b>This is an earlier result.</b> What you were told in { $round } replaces it.
result-so-far = This is how things stand while the round is under way. /status shows what can still change.
result-reruns = { $count ->
    [one] During the review, the coordinators changed seats or people and ran the match again once.
   *[other] During the review, the coordinators changed seats or people and ran the match again { $count } times.
    }
result-professor = Professor: { $professor }
result-choice = It was your choice no. { $choice }.
result-by-pin = The coordinator reserved this seat for you.
result-by-rest = The coordinator placed you in a free seat after the match.
result-by-kept = You keep the seat that you had.
result-none-match = None of the labs on your list had a seat for you.
result-none-silence = You had no list when the round closed.
result-none-lab-gone = The lab that you were given has been withdrawn.
result-none-late = You were added after the match.
result-next = The coordinator knows, and can place you in a free seat or open a second round. I will write as soon as that happens.
result-members = { $count ->
    [0] No students were assigned to <b>{ $lab }</b>.
    [one] <b>{ $lab }</b> has 1 member.
   *[other] <b>{ $lab }</b> has { $count } members.
    }
result-proof =
    Record: <code>{ $fingerprint }</code>
    Lottery seed: <code>{ $seed }</code>
why-first = It was at the top of your list, so no lab turned you away.
why-heading = About the other labs on your list, when the match ran:
why-no-seats = <b>{ $lab }</b> had no seats in this round.
why-promised = <b>{ $lab }</b>: every seat was already promised or held.
why-outranked = <b>{ $lab }</b>: { $seats ->
    [one] its one seat went to a student it placed higher.
   *[other] its { $seats } seats went to students it placed higher.
    }
why-outranked-some-promised = <b>{ $lab }</b>: of its { $seats } seats, { $promised } had already been promised or held, and the rest went to students it placed higher.
why-taken-earlier = <b>{ $lab }</b> was filled by students who listed it first or came earlier in grade order.
why-taken-earlier-some-promised = <b>{ $lab }</b>: { $promised } of its { $seats } seats had been promised, and the rest went to students who listed it first or came earlier in grade order.
why-declined = <b>{ $lab }</b> did not offer you a seat this time.
why-minimums = <b>{ $lab }</b>: its remaining seats were kept empty so that other labs could reach their minimum size.
why-shut-out = <b>{ $lab }</b> was not open to your track.
why-track-full = <b>{ $lab }</b>: the seats open to your track ({ $seats }) were taken by students who came before you.
why-group-full = <b>{ $lab }</b> had room itself, but the labs of { $group } take only { $seats } in all, and those seats were taken.
why-no-seats-group = <b>{ $lab }</b>: the labs of { $group } had no seats in this round.
why-promised-group = <b>{ $lab }</b>: every seat that the labs of { $group } share was already promised or held.
why-promised-track = <b>{ $lab }</b>: every seat open to your track was already promised or held.
why-overall = <b>{ $lab }</b> is full, and no better result for the whole round puts you there.
why-overall-group = <b>{ $lab }</b>: the labs of { $group } are full together, and no better result for the whole round puts you there.
why-overall-track = <b>{ $lab }</b>: the seats open to your track are full, and no better result for the whole round puts you there.
why-method-smp = A lab's order comes from its professor's ranking, then grades, then the lottery. It is not a measure of you, and where you listed a lab did not count against you.
why-method-first-choice = This round served first choices first, in grade order, with a lottery for ties. It is not a measure of you.
why-method-optimal = This round took the best result for the class as a whole; grades, then a lottery, chose between equally good ones. Professors' rankings played no part. It is not a measure of you.

## Setting up a round

ask-name = What shall the round be called? For example: Lab assignment 2027
saved-round = <b>{ $round }</b> is created. Nobody can rank until you open it.
saved-copied = Copied { $count } labs and the settings from { $round }. Professors get new links.
check-heading = <b>Checklist for { $round }</b>
check-done = ☑ { $item }
check-open = ☐ { $item }
check-labs = Labs: { $count }
check-students = Students: { $count }
check-zone = Time zone: { $zone }
check-deadline = Deadline: { $when }
check-no-deadline = Deadline
check-tallies = Tallies: { $schedule }
check-ready = <b>Ready to open.</b>
check-not-ready = <b>Not ready to open.</b> Please settle what is marked ⛔ above.
warn-cannot-open = ⛔ { $problem }
warn-track-seats = ❗ Too few seats for { $tracks }. Students: { $students }. Seats open to them: { $seats }.
warn-group-minimum = ❗ The labs of { $groups } have too few seats to reach the group's minimum.
warn-optimal = ❗ Under the optimal method a tactical list pays: a student can often win a lab by listing nothing else, or by padding the list with labs that are sure to fill. Professors' rankings are not used, and there are no tallies.
warn-longest = ❗ With a cap on lists, students must guess which labs are worth a place on theirs, and more may be left without a lab.
rule-invalid = These rules cannot go together: { $cause }
rule-blank-capacity = { $lab } needs a capacity, since a round with a capped group has no even split. Give it with /seats or /import.
rule-lab-too-small = { $lab } has { $seats } seats, but its minimum or its promised seats need { $needed }.
rule-minimums-over-group = The labs of { $group } take { $seats } in all, but their minimums need { $needed }.
rule-pins-over-group = The labs of { $group } would take { $seats } in all, but { $needed } students hold or are promised a seat there: { $students }
rule-pins-over-track = { $lab } would have { $seats } seats for { $tracks }, but { $needed } of those students hold or are promised one: { $students }
rule-group-minimum = A group's minimum ({ $groups }) needs the optimal method. Remove the minimum, or send <code>/settings method optimal</code> before the opening.
rule-first-choice-ties = Ties cannot go with the first-choice method. Keep ties off, or change the method before the opening.
rule-minimums-ties = Under stable matching, labs' minimums ({ $labs }) cannot go with ties. Drop one of the two, or use the optimal method.
rule-minimums-group-capacity = Under stable matching, labs' minimums ({ $labs }) cannot go with a group's capacity ({ $groups }). Drop one of the two, or use the optimal method.
rule-minimums-track-number = Under stable matching, labs' minimums cannot go with a number of seats for a track ({ $labs }). Drop one of the two, or use the optimal method.
rule-several-professors = When students go first, a capped group needs one ranking, and so one professor named on all its labs. That is not so for { $groups }. Name them, or let professors rank first or at the same time.
rule-several-accounts = When students go first, a capped group needs one ranking, but the labs of { $groups } are not all linked to one account. Have their professor open the other links, or /unlink a wrong account.
rule-at-rows = { $count ->
    [one] Row { $rows }: { $problem }
   *[other] Rows { $rows }: { $problem }
    }
rule-separate-rankings = When students go first, a capped group needs one ranking for all its labs. Those of { $groups } were not ranked together. Get one ranking for the group first, or let professors rank first or at the same time.
rule-too-many-students = Ties and the optimal method take at most { $limit } students, and this round has { $students }.
rule-too-many-choices = Ties and the optimal method take at most { $limit } choices on all lists together. Send <code>/settings longest { $longest }</code>, and import no longer lists.
rule-unknown-track = { $lab } names the track “{ $track }”, which no student has. Correct the labs, or import the students with a track column. { $guess }
ask-kind = What would you like to import? You can also just send the file.
ask-labs =
    <b>Send me the labs</b>: a spreadsheet with the columns lab and capacity, or type one per line:
    <code>Robotics, 11</code>
    Leave capacities out to split the students evenly.
ask-students =
    <b>Send me the students</b>: a spreadsheet with student_id and, if you have them, name and gpa. Or type one per line:
    <code>02401, Name, 3.2</code>
ask-choices = Send a spreadsheet with student_id, choice_1, choice_2 and so on, or a web form's export. Lists that students sent themselves are kept.
ask-rankings = Send a spreadsheet with lab, student_id, and rank or score. Rankings that professors sent themselves are kept.
ask-supervisors = Send a spreadsheet with the columns supervisor and capacity. Each supervisor's labs then share that many seats.
ask-timezone = <b>Which time zone?</b> Send a city or a zone's name, such as Tokyo. It is now { $zone }.
ask-deadline = <b>When is the students' deadline?</b> Send a date and time in { $zone }, like <code>{ $example }</code>
ask-faculty_deadline =
    <b>When is the professors' deadline?</b> Send a date and time in { $zone }, like <code>{ $example }</code>
    • Earlier than the students': professors go first.
    • Later: students go first, and professors rank only their applicants.
    • <code>same</code>: both rank together.
ask-tally_schedule = <b>When shall students see the first-choice counts?</b> Tap, or type <code>daily 12:00</code>, <code>every 3h</code> or <code>at { $example }</code> ({ $zone }). To post them in a group instead, add me there, and I will say how.
caption-template = Fill this in and send it back here.
saved-zone = The time zone is { $zone }.
saved-deadline = The deadline is saved.
saved-open = <b>{ $round }</b> is open.
open-next = At the deadline I close the round and run the match. /status shows who is missing.
missing-labs = The labs: /import
missing-students = The students: /import
missing-deadline = A deadline: /deadline
missing-future-deadline = The deadline has passed. Set a new one: /deadline
missing-future-faculty = The professors' deadline has passed. Set a new one: /faculty_deadline
warn-few-seats = ❗ There are { $seats } seats for { $students } students, so at least { $short } will have no lab. /seats changes that.
warn-no-seats = ❗ No seats at all: { $labs }. /seats changes that.
warn-minimums = ❗ The minimums add up to { $minimums }, but there are only { $students } students, so some cannot be met.
warn-split-lottery = Blank capacities are split evenly at the opening, with spare seats drawn by lottery.
warn-split-demand = Blank capacities are split evenly. Spare seats go to the most wanted labs at the close, so lists can influence them.
ask-seats = Which lab, and how many seats? For example <code>Robotics 12</code>, or with a minimum <code>Robotics 12 min 4</code>
seats-now = { $lab }: seats now { $seats }.
seats-now-minimum = { $lab }: seats now { $seats }, minimum { $minimum }.
seats-now-group = The labs of { $group } now take { $seats } in all.
seats-now-group-minimum = The labs of { $group } now take { $seats } in all, and at least { $minimum }.
seats-group-stays = The labs of { $group } still take { $seats } in all. /seats changes a group's too.
seats-labs-stay = ❗ Their own capacities add up to only { $seats }.

## Importing

kind-labs = labs
kind-students = students
kind-choices = students' choices
kind-rankings = rankings
kind-supervisors = supervisors' caps
field-name = name
field-capacity = capacity
field-minimum = minimum
field-professor = professor
field-description = description
field-email = email
field-gpa = GPA
field-grade_rank = grade rank
field-track = track
field-tracks = tracks
field-group = group
field-group_capacity = group's seats
field-group_minimum = group's minimum
preview-file = <b>I read { $file } as { $kind }.</b>
preview-typed = <b>I read this as { $kind }.</b>
preview-first = <b>First rows</b>
preview-unsaved = Nothing is saved yet.
preview-changed = The round changed after that preview, so nothing was saved. Please check this one.
plan-added = <b>To add: { $count }</b>
plan-changed = <b>To change: { $count }</b>
plan-removed = <b>To remove: { $count }</b>
plan-unchanged = Unchanged: { $count }
plan-change = { $field } { $old } → { $new }
plan-replaced = <b>To replace an earlier import: { $count }</b>
plan-own-kept = <b>Skipped, since they submitted their own: { $count }</b>
plan-own-replaced = ❗ <b>To replace what they submitted themselves: { $count }</b>
plan-short = Lists with fewer than { $shortest } labs, imported as they are: { $count }
plan-long = Lists with more than { $longest } labs, imported as they are: { $count }
plan-shut-out = ❗ A lab that shuts a student out is passed over on their list. Those affected are told.
plan-link-stays = ❗ The account that joined stays linked to { $labs }. If the professor is now someone else, use /unlink after saving.
plan-uncapped = ❗ No longer under a shared cap: { $labs }
plan-handed-over = ❗ Going to another professor: { $labs }. The old link stops working, and the earlier professor is told. Any ranking of theirs for these labs is erased. /invites will have the new link.
plan-joins = To be linked to the professor who has joined their group: { $labs }
plan-other-files = Those in the other files that you just sent are kept. Save each file with its own button.
plan-only-adds = At this stage students can only be added. Everyone else stays as they are.
removal-students = ❗ Submitted lists that would be erased: { $lists }. Linked accounts that would be told: { $joined }.
removal-labs = ❗ Any list that names them would lose them. Labs' rankings that would be erased: { $rankings }. Those affected are told.
removal-pins = ❗ Promised seats that would be lost: { $count }.
removal-published-student = Their seat becomes free. They and their professor are told, and nobody else moves.
removal-published-unplaced = They have no seat, so only they are told, and nobody moves.
removal-published-lab = ❗ Its members ({ $count }) would be left without a lab, and told. Nobody else moves.
imported-labs = Labs saved: { $added } added, { $changed } changed, { $removed } removed.
imported-students = Students saved: { $added } added, { $changed } changed, { $removed } removed.
imported-late = They have no lab yet. /pin, /place_rest or /second_round can give them one, and /invites has their links.
imported-choices = Lists saved: { $count }. Students who have joined are told.
imported-rankings = Rankings saved: { $count }. Professors who have joined are told.

## Settings

settings-heading = <b>Settings of { $round }</b>
option-fixed = • { $item } (fixed since the opening)
option-review = Review before publishing
option-method = Method
option-shortest = Shortest list allowed
option-refusals = Professors may refuse
option-grades = Professors see grades
option-reminders = Automatic reminders
option-split = Spare seats of an even split
option-goal = Goal of the optimal method
option-longest = Longest list allowed
option-ties = Students may tie labs
value-on = on
value-off = off
value-lottery = by lottery
value-demand = to the most wanted labs
value-no-limit = no limit
value-mean = best mean choice
value-greedy = most first choices
value-generous = fewest low choices
explain-review = On: the close stops at a preview that only coordinators see, until you /publish. Off: results go out at once.
explain-method = Stable matching uses both sides' rankings, and no student gains by a tactical list. First choice first goes by grades alone. Optimal ignores professors' rankings and finds the best result for the students as a whole. Under those two a tactical list can pay. The method is fixed at the opening.
explain-goal = The optimal method first meets the minimums and places as many students as it can. The goal then says what is best: the lowest mean choice (mean); the most first choices, then second (greedy); or the fewest in the lowest place, then the next (generous).
explain-longest = How many labs may a student list at most? Tap, or send a number or off. For “exactly five”, set this and the shortest list to 5. A cap makes students guess which labs to leave out. Lists already submitted stay valid.
explain-ties = On: a student can give several labs the same place, and the match uses that freedom to seat more students. Once the round is open, ties can be turned on but not off.
saved-students-told = The students who have joined are told.
explain-shortest = How many labs must a student list? Tap, or send a number. Longer lists leave fewer students without a lab. Lists already submitted stay valid.
explain-refusals = A refused student never gets that lab, even if a seat stays empty. Off also sets aside any refusals already imported. This is fixed at the opening.
explain-grades = Whether professors see each student's grade while ranking. Either way, grades order the students whom they leave out.
explain-reminders = Those who have not submitted are reminded twice: 24 hours and 2 hours before their deadline.
explain-split = When capacities are blank and the students do not divide evenly, some labs get one more seat. Giving those to the most wanted labs lets lists influence the seats, which stay provisional until the close.

## Running a round

status-joined-early = Joined so far: { $count }
status-count-student = <b>Students</b>: { $joined } of { $total } joined, { $submitted } submitted
status-count-professor = <b>Professors</b>: { $joined } of { $total } joined, { $submitted } submitted
status-pins = <b>Promised seats</b>
status-claims = ❗ Waiting for your approval: { $count }. They cannot rank until you give it: /claims
status-group = Tallies go to the linked group. <code>/tally_here off</code> stops that.
status-matching = I am running the match. You will hear from me in a moment.
status-held = ❗ I was offline near the deadline, so the round waits for your decision.
people-heading = <b>Professors and students in { $round }: { $count }</b>
state-absent = not joined
state-waiting = not submitted
state-submitted = submitted
state-inherited = submitted by an earlier account
state-placed = has a seat
state-not-needed = no ranking needed
state-blocked = blocked the bot, or left Telegram
state-undelivered = Telegram refused the message
saved-reminded = Reminders on their way: { $count }.
reminded-absent = I cannot remind those who have not joined ({ $count }). /invites has their links.
ask-announce = What shall I send to everyone in <b>{ $round }</b>?
notice-held =
    ❗ <b>{ $round } is on hold.</b>
    I was offline from { $began } to { $ended }, close to a deadline. Typed lists and files arrived, but Telegram may have dropped button presses, so someone may have been unable to submit.

    Nothing happens until you decide.
saved-carry-on = The round carries on.
confirm-close = <b>Close { $round } now?</b>
confirm-close-publish = A student with no list, and no seat promised or held, gets no lab. <b>Everyone is told at once, unless a lab misses its minimum. That cannot be undone.</b>
confirm-close-review = A student with no list, and no seat promised or held, gets no lab. You will see a preview before anyone is told.
saved-closing = <b>{ $round }</b> is closed. I am running the match, and will send you a summary.
confirm-delete =
    <b>Erase { $round } for good?</b>
    This erases its { $students } students, and all lists, rankings, results, history and the record. It cannot be undone, so /export first. The operator's backups and the messages in people's chats remain.
confirm-delete-running = ❗ This round is not finished. Everyone in it will be told that it is cancelled.
confirm-delete-related = ❗ { $round } has its own copy of the students and rankings. Delete it too, to erase them.
confirm-delete-reinstates = ❗ The earlier result stands again, also for those who were withdrawn in this round. They are told: { $names }
saved-deleted = { $round } and its data are erased.

## Review and summary

review-heading = <b>Preview of { $round }.</b> Only coordinators see this; no results have gone out.
review-minimums = ❗ <b>These labs are under their minimum:</b>
review-missed = { $lab }: { $size } of at least { $minimum }
review-missed-group = The labs of { $group } together: { $size } of at least { $minimum }
review-minimums-next = Lower a minimum with /seats, or publish as it is.
review-rerun = I am matching again, and will send a new preview.
review-nameless = Since this result was changed in review, who goes where is shown only once you publish. Comparing two runs would give a lab's ranking away.
review-failed = ❗ I could not compute and check a result for <b>{ $round }</b>, so nothing was published. Every list is safe. Try again from /status, and tell the operator if it fails again.
summary-heading = <b>The results of { $round }</b>
summary-replaced = ❗ <b>This is an earlier result.</b> { $later } has replaced it: /rounds
summary-followed = ❗ { $later } is under way, and may change this result.
summary-placed = { $placed } of { $students } students have a lab. First choice: { $first }. One of their top three: { $top }.
summary-lab = { $lab }: { $size } of { $seats }
summary-groups = <b>Groups</b>
summary-unplaced = <b>Without a lab: { $count }</b>
summary-sending = Results are still going out.
summary-all-told = Everyone has been told.
summary-unreached = <b>I could not reach: { $count }</b>
summary-later = Please tell them yourself. They also get their result as soon as they join or return.
confirm-publish = <b>Publish { $round }?</b> Everyone is told their result, and that cannot be undone.
saved-published = <b>{ $round }</b> is published. Results on their way: { $count }.
ask-reopen = Until when shall the round be open again? Send a date and time in { $zone }, like <code>{ $example }</code>. This preview is discarded, and everyone is told.
saved-reopened = <b>{ $round }</b> is open again.
sweep-name = the capacity sweep
sweep-instead = To try other seats, send labs or groups with their numbers, like <code>Robotics 12, Theory 9</code>
sweep-heading = <b>{ $round } with more seats</b>
sweep-even = Even split
sweep-all = { $count } in every lab
sweep-row = <b>{ $seats }</b>: labs of { $sizes }, disparity { $disparity }; first choice { $first_choice }, mean choice { $mean_choice }, no lab { $unplaced }
sweep-recommended = The largest capacity within your disparity: <b>{ $seats }</b>.
sweep-none-within = No row stays within your disparity.
sweep-how =
    Disparity is the largest lab minus the smallest, divided by the mean size. /report has every row.

    Tap a row to try it, or send:
    • <code>Robotics 12, Theory 9</code> to change a few labs
    • <code>all 15</code> for another row
    • <code>disparity 0.5</code> for a recommendation
whatif-heading = <b>What if: { $tried }</b>
whatif-line = { $index }: { $before } → <b>{ $after }</b>
whatif-unsaved = This is only a trial. Nothing has changed.
whatif-published = The results are already out, so this is only for next time.
saved-adopted = The new capacities are saved.
caption-export-review = The unpublished result. Students' lists are left out until you publish.
caption-export-published = The result by student and by lab, with the unplaced and a summary.
caption-csv = The same result as CSV.
caption-chart = { $round }: students by the choice that they got.
caption-report = The full report. Open it in a browser to read or print it. It shows the match as computed, without later corrections, and names no student.
export-round = Round
export-state = State
export-reruns = Times matched again in review
export-fingerprint = Record fingerprint
export-seed = Lottery seed
export-silence = No list
export-pin = Promised seat
export-rest = Placed after the match
export-kept = Kept their seat
export-lab-gone = Lab withdrawn
export-late = Added after the match

## Corrections and second rounds

ask-pin-student = Which student is promised a seat? Send their id or name.
ask-pin-lab = Which lab is { $student } promised?
ask-pin-reason = Why is { $student } promised { $lab }? The reason goes into the history, which only coordinators see.
saved-pin = { $student } has a seat in <b>{ $lab }</b>, whatever the lists say.
pin-shut-out = ❗ { $lab } is not open to their track. The promise overrides that.
ask-unpin = Whose promised seat is taken back? Send their id or name.
saved-unpin = { $student } no longer has a promised seat.
unpin-untold = ❗ A review is private, so I have not told them. If they knew of the promise, please tell them yourself.
ask-withdraw = Who leaves the round? Send a student's id or a lab's name.
confirm-withdraw = <b>Withdraw { $person } from { $round }?</b> That cannot be undone.
saved-withdrawn = { $person } is withdrawn.
confirm-rest = <b>Free seats for { $count }</b>: first for those who listed the lab, then in the smallest labs. Nobody else moves.
rest-left = Still without a lab after this: { $count }. /seats can add seats.
saved-placed = Students placed: { $count }.
notice-unreached = A message about <b>{ $round }</b> did not reach everyone.
ask-second_round = A second round is for students without a lab and for any who ask to move. Nobody can lose the seat they hold. To open it and tell everyone, send its deadline in { $zone }, like <code>{ $example }</code>
second-name = { $round } (second round)
later-name = { $round } (round { $number })
second-next = Everyone is being told. Links and professors' rankings carry over, and /seats can add seats.
notice-second-unplaced = <b>{ $round }</b> is open. Send a new list to be matched to the seats that are free, or become free.
notice-second-placed = <b>{ $round }</b> is open. <b>To stay in your lab, do nothing.</b> To ask to move, list the labs that you prefer. If none can take you, you keep your seat.
notice-second-professor = <b>{ $round }</b> is open, for students without a lab and those who ask to move. Your earlier ranking still counts, and you may change it. No member of yours can be pushed out.
notice-second-coordinator = { $name } has opened <b>{ $round }</b>. From now on, corrections are made there.

## History

history-heading = <b>History of { $round }</b>, newest first
history-entry =
    <i>{ $when }</i>
    { $who }: { $what }
history-created = created the round
history-copied = copied labs and settings from { $round }
history-zone = set the time zone to { $zone }
history-deadline-student = set the deadline to { $when }
history-deadline-professor = set the professors' deadline to { $when }
history-faculty-same = gave professors the students' deadline
history-schedule = set tallies to { $schedule }
history-setting = changed a setting. { $setting }
history-group = linked a group
history-group-lost = lost the group
history-group-unlinked = unlinked the group
history-opened = opened the round
history-joined = joined as { $person }
history-group-joined = linked { $labs } to the professor of { $group }
history-handed-over = gave { $lab } to another professor
history-approved = approved { $claimant } as { $person }
history-rejected = rejected the claim of { $claimant }
history-unlinked = unlinked the account of { $person }
history-invited-coordinator = made a link for another coordinator
history-coordinator = became a coordinator
history-coordinator-removed = took { $name } out of the coordinators
history-invitations-cancelled = cancelled the unused invitations for coordinators
history-rescued = made a link for a new coordinator, at the operator's command
history-link-replaced = replaced the link of { $person }
history-links-replaced = replaced all unused links
history-class-link-replaced = replaced the class link
history-list = submitted a list as { $person }
history-ranking = submitted a ranking for { $lab }
history-choices-for = imported a list for { $person }
history-rankings-for = imported a ranking for { $person }
history-overruled = replaced the own submission of { $person } by an import
history-reminded = sent reminders ({ $count })
history-announced = sent an announcement
history-turn-student = started the students' turn
history-turn-professor = started the professors' turn
history-held = held the round after an outage
history-carried-on = carried on after the outage
history-close-asked = asked to close the round
history-closed = closed the round and froze the lists
history-matched = computed and checked the result
history-failed = could not compute a result
history-rerun = asked for the match to be tried again
history-whatif = tried { $tried }
history-adopted = adopted capacities. { $seats }
history-published = published the results
history-reopened = reopened the round until { $when }
history-pin = promised { $student } a seat in { $lab }. Reason: { $reason }
history-unpin = took back the seat promised to { $student }
history-withdrawn = withdrew { $person }
history-rest-proposed = looked at a proposal for free seats ({ $count })
history-placed = placed students in free seats ({ $count })
history-second = opened a second round

## Refusals

unknown-command = I do not know { $text }. /help lists what you can do.
unknown-lab = There is no lab called “{ $text }”.
unknown-student = There is no student “{ $text }” in this round.
unknown-applicant = “{ $text }” is not among your applicants.
unknown-someone = There is no student or lab “{ $text }” in this round.
refused-stale = That button is out of date, so nothing changed. /status shows where things stand.
refused-old-editor = These buttons are out of date. Use the newest message, or send /rank. /status shows what you have submitted.
refused-plain-text = I was not expecting a message, so nothing was saved. Start with a command, such as /rank or /status. /help lists them.
refused-edit = Editing a message changes nothing here. Send it again as a new message.
refused-photo = I cannot read photos. Send the spreadsheet itself as a file, or see /help.
refused-other = I can read only text and spreadsheet files. /help lists what you can do.
refused-caption = A file's caption can be /rank or /import. Send other commands without a file.
refused-student-file = Students rank in chat, not by file. Send /rank.
refused-flood = You sent more than 300 messages and taps in a minute, so I am ignoring you for the next minute. Then check /status, and send again whatever is missing.
refused-fault = Something went wrong on my side, and nothing was saved. Please try again, and tell your coordinator if it keeps happening.
reply-without-buttons = ❗ Telegram would not show the buttons of this message. /help lists the commands that you can type instead.
reply-undelivered = ❗ Telegram would not deliver one of my messages to you. /status shows where things stand.
refused-too-heavy = That needs more time or memory than I allow, so nothing was saved. If it was a file, copy just the table into a new one.
refused-download = I could not fetch that file from Telegram. Please send it again.
refused-stray-part = Telegram cut a long message, and its parts reached me too far apart, so I did not read this part. Check /status, then send the whole text again, or a file.
refused-local-server = I cannot fetch files, because my Telegram server runs with --local. Please tell whoever runs this bot.
refused-upload-size = That file is larger than { $megabytes } MB. Remove pictures and unused sheets, or save it as CSV.
refused-file = Nothing was saved. Please fix this and send it again:
refused-needs-file = That is imported from a spreadsheet. Please send the file.
refused-roster-changed = A student or a lab in that file is no longer in the round, so nothing was saved. Please send the file again.
refused-mixed-grades = That would leave some students with a GPA and others with a grade rank, which cannot be compared. Use one kind for everyone.
refused-only-students = After publication, and in a second round, the labs are settled. You can add a late student with /import students, or use /seats, /pin or /withdraw.
refused-nobody-new = All of these are on the roster already, and at this stage students can only be added.
refused-no-round = You are not in any round. Open the link that your coordinator sent you.
refused-no-round-admin = You have no round yet. Start one with /new_round.
refused-role = That is only for a round's { $roles }. /help lists what you can do.
refused-not-admin = Only an admin can do that. An admin can invite you with /add_admin.
refused-phase-draft = { $round } is not open yet. /status shows what is missing.
refused-phase-open = That cannot be done while { $round } is open. /help lists what can.
refused-phase-closing = { $round } is closed. I am reading the last lists that were sent in time, and will then run the match.
refused-phase-matching = { $round } is closed, and I am running the match. You will hear from me in a moment.
refused-phase-review = { $round } is closed and not yet published. You can /publish or /reopen it.
refused-phase-published = { $round } is already published. /help lists the corrections that you can still make.
refused-other-round = If you meant another round, choose it with /rounds.
refused-not-open = { $round } is not open yet. I will message you when it is.
refused-no-result = The results of { $round } are not out yet. I will message you when they are.
refused-closed = { $round } is closed, so nothing changed. What was submitted in time counts.
refused-late = The deadline was { $when }, so nothing changed. What was submitted in time counts.
refused-early-student = Professors rank first. Your turn starts { $when }, and I will message you then.
refused-early-professor = Students rank first. Your turn starts { $when }, and I will message you then.
refused-overtaken = This arrived after a newer submission of yours, so the newer one stands. /status shows it.
refused-list = Nothing was saved. Please fix this and send it again:
refused-repeated = { $name } is there more than once.
refused-empty = I found no names in that.
refused-numbering = The numbers are not in rising order. Put the best first, or leave the numbers out.
refused-ambiguous = I cannot tell which is meant: { $names }. Put one name on each line.
refused-namesakes = “{ $text }” fits more than one student. Use the full id.
refused-no-labs = Your list is empty. Tap at least one lab first.
refused-short = This round needs at least { $shortest } labs on a list, and yours has { $count }. Please add more.
refused-long = This round allows at most { $longest } labs on a list, and yours has { $count }. Please take some off.
refused-list-full = Your list has the { $longest } labs that this round allows. Take one off first, or submit.
refused-shut-out = Not open to your track: { $labs }. If your track is wrong, tell your coordinator.
refused-none-open = No lab is open to your track. Please tell your coordinator.
refused-ties-off = This round does not allow ties. Put the labs in order, with commas between them.
refused-tie-first = Tap a lab first. A tie joins the next lab to the last one.
refused-file-ties = Some lists in this file tie labs ({ $students }), and this round does not allow ties. Send <code>/settings ties on</code> and then the file again, or take the ties out.
refused-ties-imported = Some imported lists have ties. Import them without ties first.
refused-one-ranking = Students go first, so the labs of { $group } need one ranking for all of them. Give one, under the group's name.
refused-ranked-separately = The labs of { $group } have separate rankings, so nothing changed. Add the refusal to each lab, or send a whole ranking for the group.
refused-refusals-off = This round does not let professors refuse students. Leave them unranked instead.
refused-foreign-lab = This file ranks for a lab that is not yours: { $labs }. Keep only your own lab's part, or use /sheet.
refused-code = This link is not valid, or has expired. Ask your coordinator for a new one.
refused-code-used = This link has been used by another account. If it is yours, tell your coordinator now: they can give you a new one.
refused-guessing = Too many wrong tries. Please wait { $minutes } minutes.
refused-claim = “{ $text }” is not on the roster. Check your student id and send it again, or ask your coordinator.
refused-already-student = This account is already a student in { $round }. See /status.
refused-already-admin = You are an admin already. The link is still unused, so pass it on.
refused-already-coordinator = You are a coordinator of that round already. The link is still unused, so pass it on.
refused-last-coordinator = { $name } is the only coordinator of { $round }. First invite another with /add_coordinator.
refused-last-admin = { $name } is the only admin. First invite another with /add_admin.
refused-configured-admin = { $name } is an admin by the server's settings. Ask the operator to take them out of LABMATCH_ADMIN_IDS.
refused-no-invitations = There is no unused invitation. If the wrong person has used one, see /remove_coordinator or /remove_admin.
refused-no-unused-links = Everyone has joined, so there is no unused link. /unlink cuts off a wrong account.
refused-student-or-lab = “{ $text }” is both a student and a lab. Write “student { $text }” or “lab { $text }”.
refused-in-group = That is private. Please write to me directly.
refused-not-group = Add me to the class group, and send /tally_here@{ $bot } there.
refused-no-group = No group is linked, so tallies already go to each student.
refused-off-in-group = To unlink a group, send /tally_here off in our private chat.
refused-anonymous = I cannot tell who an anonymous admin is. Turn off “Remain anonymous” and send it again.
refused-group-link = Only the coordinator of a round that has not closed can link a group.
refused-group-which = You coordinate several rounds. Choose one with /rounds in our private chat, then send this again.
refused-too-long = That is too long. Please keep it to { $most } characters.
refused-round-exists = You already have a round called { $round }. Choose another name, or go to it with /rounds.
refused-not-ready = { $round } cannot open yet. It needs:
refused-date = I cannot read “{ $text }” as a date and time. Write it like <code>{ $example }</code>
refused-past = { $when } is in the past: it is now { $now }. Send a later time.
refused-same-passed = The students' deadline has passed, so that would end the round at once. Give a time, or use /close_round.
refused-clock-change = The clocks change in { $zone } at { $text }, so that time is skipped or comes twice. Choose another.
refused-zone = I do not know the time zone “{ $text }”. Send a large city near you, or a name such as Asia/Tokyo.
refused-schedule = I cannot read “{ $text }” as a schedule. Send <code>daily 18:00</code>, <code>every 6h</code>, <code>off</code>, or <code>at</code> with a date and time.
refused-option = There is no setting “{ $text }”. The settings are: { $names }.
refused-option-fixed = “{ $option }” is fixed once the round is open, because it affects how people rank.
refused-value = “{ $text }” is not one of: { $values }.
refused-number = “{ $text }” is not a number of labs. Send a whole number, 1 or more.
refused-lengths = The shortest list ({ $shortest }) cannot be longer than the longest ({ $longest }). Change the other setting first.
refused-goal = Only the optimal method has a goal. First send <code>/settings method optimal</code>
refused-minimums-method = Minimum sizes cannot go with the first-choice method. Remove the minimums, or change the method in /settings before the opening.
refused-minimum-raise = A minimum cannot be raised after the close, or in a second round.
refused-seats = Send a lab and its seats, like <code>Robotics 12</code> or <code>Robotics 12 min 4</code>
refused-seats-name = { $lab } is a lab's whole name. Add its seats after a colon, like <code>/seats { $lab }: 12</code>
refused-seats-taken = { $lab } needs at least { $taken } seats, for the students who hold or are promised one.
refused-seats-minimum = { $lab } cannot have fewer seats than its minimum, { $minimum }.
refused-seats-leeway = { $lab } must stay between { $low } and { $high } seats. Wider changes after the close would give its ranking away.
refused-whatif = Send labs with their seats, like <code>Robotics 12, Theory 9</code>, or <code>all 12</code>, or <code>disparity 0.5</code>
refused-sweep = That capacity is not in the sweep. /whatif shows the ones that are.
refused-disparity = Send /report alone, or with the disparity that you can accept, like <code>/report 0.5</code>
refused-nobody-joined = Nobody has joined yet, so there is nobody to tell. /invites has their links.
refused-pin-full = { $lab } has no seat left to promise: it has { $seats }. To add one, send <code>/seats { $lab } { $more }</code>
refused-pin-group = { $lab } has no seat left to promise: the labs of { $group } take { $seats } in all. To add one, send <code>/seats group { $group }: { $more }</code>
refused-pin-track = { $lab } has no seat left for { $tracks }: the { $seats } for them are promised or held. Before the close, /import labs can change that number.
refused-group-uncapped = { $group } had no capacity of its own at the close, so none can be set now. Change its labs' seats instead.
refused-pin-same = { $student } already has a seat in { $lab }.
refused-not-pinned = { $student } has no promised seat.
refused-stay-promised = Only your coordinator can change that, so please ask them.
refused-lab-held = Students hold seats in that lab, and a second round never takes a seat away. Withdraw it once this round is published.
refused-no-way-back = Without the promise a student goes back to { $lab }, which is full by now. First send <code>/seats { $lab }: { $seats }</code>
refused-no-way-back-group = Without the promise a student goes back to a lab of { $lab }, and that group is full by now. First send <code>/seats group { $lab }: { $seats }</code>
refused-no-way-back-track = Without the promise a student goes back to { $lab }, whose seats for { $tracks } are full by now. First take back the promise that filled them.
refused-has-second = This round is followed by { $round }. Make the change there: /rounds
refused-delete-order = Delete { $round } first (choose it with /rounds). Otherwise its outdated results would show again.
refused-all-placed = Every student already has a lab.
refused-no-free-seats = There is no free seat that can take them. Add seats with /seats, or /pin a student.
refused-still-sending = Results are still going out. Please try again in a minute.

### Spreadsheets

## Where a problem is

sheet-in-file = { $file }: { $what }
sheet-in-row = { $file }, row { $row }: { $what }
sheet-in-line = Line { $row }: { $what }
sheet-and-more = and { $count } more
sheet-column-number = column { $number }

## Files that cannot be opened

sheet-too-large = The file is larger than { $limit } MB. Remove pictures and unused sheets, or save the data as CSV.
sheet-unpacks-too-large = The workbook unpacks to more than { $limit } MB. Save just the data as CSV.
sheet-too-many-rows = The file has more than { $limit } rows. Remove the ones that are not needed.
sheet-too-many-columns = The row has more than { $limit } columns. Put each record on a line of its own.
sheet-too-many-cells = The data spans more than { $limit } cells. Look for a stray cell far below or to the right, or copy the table into a new file.
sheet-too-much-text = The workbook holds too much text. Copy just the table into a new file.
sheet-pdf = This is a PDF. Use the spreadsheet that it was made from (xlsx, xls, ods or CSV).
sheet-picture = This is a photo or a video. Use the spreadsheet itself (xlsx, xls, ods or CSV).
sheet-markup = This is a web page or a formatted document, whatever its name says. Open it in a spreadsheet program and save it as xlsx or CSV.
sheet-not-a-table = This is not a spreadsheet that can be read. Save the data as xlsx, xls, ods or CSV.
sheet-password = The workbook is protected by a password. Save a copy without one.
sheet-damaged = The workbook is damaged or incomplete. Open it in a spreadsheet program and save it again.
sheet-empty = The file is empty, or all its data is on hidden sheets. Put the table on a visible sheet.
sheet-no-rows = There is nothing to import. Fill in at least one row under the header.
sheet-unknown-encoding = The text encoding cannot be told. Save the file as “CSV UTF-8” or xlsx (on the command line, --encoding also works).
sheet-wrong-encoding = This row is not valid { $encoding }; the file may mix two encodings. Retype the row, and save the file as “CSV UTF-8” or xlsx.
sheet-no-such-encoding = “{ $encoding }” is not a known encoding. Try utf-8, cp932, euc_jp, cp1252 or cp1251.
sheet-lost-characters = Some characters were lost when the file was saved (they show as �). Export it again from the original, as “CSV UTF-8” or xlsx.
sheet-open-quote = A quotation mark (") is opened and never properly closed, or a cell is far too long. Close or remove the mark.

## Folders

sheet-no-folder = This is not a folder that can be opened. Name the folder that holds the labs, students and choices files.
sheet-cannot-open = The file cannot be opened ({ $cause }).
sheet-missing-file = There is no “{ $name }” file. Name it { $name }.csv, or .tsv, .txt, .xlsx, .xls or .ods.
sheet-two-files = Several files hold the same thing: { $files }. Keep only the one that counts.
sheet-other-labs = This is named after one lab but holds the ranking of { $labs }. Correct the name or the lab column.

## Headers

sheet-which-kind = The header does not show what this file is. Send it again with the caption /import labs, /import students, /import choices or /import rankings.
sheet-import-order = Choices and rankings are checked against the labs and the students. Import those two first.
sheet-several-sheets = Several sheets could be the data: { $sheets }. Delete or hide all but one.
sheet-no-header = No header was found; the file begins with “{ $found }”. Add a row of headers: { $expected }.
sheet-expected-labs = lab, capacity
sheet-expected-students = student_id, name, gpa
sheet-expected-choices = student_id, choice_1, choice_2 and so on
sheet-expected-rankings = lab, student_id, and rank or score
sheet-expected-supervisors = supervisor, capacity
sheet-no-supervisor-column = No column of supervisors was found among “{ $headers }”. Head it “supervisor”.
sheet-no-caps = No column gives the supervisors' caps. Head it “capacity”.
sheet-no-professors = No lab names its professor, so these caps apply to nothing. Give the labs a “professor” column first.
sheet-rated-choices = “{ $column }” holds scores, it seems. Say whether the students' numbers are places (low is good) or ratings (high is good). If they are the labs' scores, import them as rankings.
sheet-places-or-ratings = A student's numbers, “{ $values }”, do not look like places in a list. Say whether they are places (low is good) or ratings (high is good).
sheet-two-columns = “{ $first }” and “{ $second }” could be the same thing, but their values differ. Remove or rename one.
sheet-no-lab-column = No column of lab names was found among “{ $headers }”. Head it “lab”.
sheet-no-id-column = No column of student ids was found among “{ $headers }”. Head it “student_id”.
sheet-maybe-capacity = No column is headed “capacity”, but “{ $column }” may be it. Rename it if so; otherwise add an empty “capacity” column.
sheet-no-choice-columns = No choices were found under “{ $headers }”. Head the columns choice_1, choice_2 and so on, and spell the labs as the list of labs does.
sheet-no-place = “{ $column }” holds labs, but does not say which choice it is. Head it like choice_2, or remove it.
sheet-places-or-labs = The headers { $headers } could be places in a list or the names of labs. Write choice_1, choice_2 for places, or “1st”, “2nd” in the cells under labs.
sheet-places-or-students = The headers { $headers } could be places in a ranking or student ids. Use the columns lab, student_id and rank.
sheet-scored-choices = “{ $column }” holds scores, but a student's choices are places: 1 for the first choice, 2 for the second. If these are the labs' scores, import them as rankings.
sheet-no-mark-column = No ranks or scores were found under “{ $headers }”. Head their column “rank” or “score”, or leave only the students, best first.
sheet-whose-ranking = Nothing says for certain which lab this ranking is from. Add a “lab” column, or name the file after the lab.
sheet-rank-or-score = “{ $column }” does not say whether a number is a rank (low is good) or a score (high is good). Say which, or put “rank” or “score” in the header.
sheet-against-title = “{ $column }” and a title or footnote disagree on whether a number is a rank (low is good) or a score (high is good). Say which, or correct one of them.
sheet-rank-and-score = “{ $first }” and “{ $second }” do not give the same order. Say whether the rank (low is good) or the score (high is good) counts, or remove one column.

## Values

sheet-extra-cell = “{ $value }” stands beyond the last column. If a value contains a comma, put it in quotation marks; otherwise give the column a header.
sheet-error-cell = The cell holds “{ $value }”: an error, or a formula that was never calculated. Type the value itself, or clear the cell.
sheet-too-long = “{ $value }” under “{ $column }” is longer than { $limit } characters. Shorten it.
sheet-not-a-number = “{ $value }” under “{ $column }” is not a number. Write a number, or leave it blank.
sheet-unclear-number = In “{ $value }” the mark could be a decimal mark or could group thousands. Write it like 1234 or 1.2340.
sheet-not-a-count = “{ $value }” under “{ $column }” is not a number of seats. Write a whole number, 0 or more.
sheet-count-too-large = “{ $value }” is more than the { $limit } seats that a lab may have. Write a smaller number.
sheet-merged-count = “{ $value }” is merged across several labs, so it could be for each or for all together. Give each lab its own number.
sheet-minimum-above = { $lab } has a minimum of { $minimum } but a capacity of { $capacity }. Lower the one or raise the other.
sheet-caps-disagree = { $group } has { $value } here, but { $other } in row { $first }. Give the group one number; its other rows may be blank.
sheet-two-caps = { $supervisor } is given { $value } as a supervisor, but their labs' group has { $other }. Keep one number.
sheet-cap-without-group = “{ $value }” stands under “{ $column }”, but the lab has no group. Name its group, or clear the cell.
sheet-cap-without-supervisor = “{ $value }” stands under “{ $column }”, but the lab has no supervisor. Name one, or clear the cell.
sheet-two-groups = { $lab } would be in two groups: { $groups }. A lab can be in only one, and a supervisor's cap makes a group. Remove one.
sheet-group-cuts-across = The cap of { $supervisor } makes a group of their labs, but the group { $group } also holds { $lab }, which is not theirs. A lab cannot be in two groups. Remove the cap or the group.
sheet-minimums-over-group = The group { $group } has a capacity of { $seats }, but minimums need { $needed }. Lower them or raise the capacity.
sheet-blank-capacity = { $lab } needs a capacity. Once a group has a cap, seats are not split evenly, and only labs in a capped group may leave it blank.
sheet-bad-tracks = “{ $value }” is not a list of tracks. Write it like “AI; Bio+Law:2; *:1”, or leave it blank to admit everyone.
sheet-track-twice = “{ $value }” names the track { $track } twice. Keep one.
sheet-unknown-track = No student has the track “{ $value }”. { $advice }
sheet-unknown-track-import = No student has the track “{ $value }”. { $advice } The students, with their tracks, must be imported first.
sheet-check-tracks = Spell it as the roster's “track” column does.
sheet-no-supervisor = The supervisor's name is missing. Fill it in, or delete the row.
sheet-unknown-supervisor = “{ $value }” is not the professor of any lab. { $advice }
sheet-check-professors = Spell the name as the list of labs does, or delete the row.
sheet-negative-rating = “{ $value }” under “{ $column }” is below zero. Write 0, or nothing, for a lab that is not wanted.
sheet-ranked-with-group = { $lab } is ranked both by itself and through its group, { $group }. Keep one ranking.
sheet-no-lab = The lab's name is missing. Fill it in, or delete the row.
sheet-no-student = The student's id is missing. Fill it in, or delete the row.
sheet-lab-twice = “{ $value }” is already in row { $first } (case, width and spacing make no difference). Keep one, or rename one.
sheet-id-twice = The id “{ $value }” is already in row { $first }, with other details. Give each student one row and an id of their own.
sheet-mangled-id = A spreadsheet has turned an id into “{ $value }”. Format the column as text and enter the ids again.
sheet-not-an-id = “{ $value }” stands alone and looks unlike the other ids. Delete the row if it is a heading or a remark; otherwise fill in the name.
sheet-grade-too-low = “{ $value }” under “{ $column }” is too low to be a grade. Leave the cell blank for a student who has none.
sheet-unknown-lab = “{ $value }” is not one of the labs. { $advice }
sheet-unknown-student = “{ $value }” is not in the roster. { $advice }
sheet-did-you-mean = Did you mean “{ $name }”?
sheet-check-labs = Spell it as the list of labs does, or add the lab there.
sheet-check-roster = Correct it, or add the student to the roster.
sheet-several-students = “{ $value }” fits more than one student. Write the full id as text, with any leading zeros.
sheet-listed-twice = { $student } lists { $lab } twice. Keep one.
sheet-tied-choices = { $student } gives place { $place } to more than one lab: { $labs }. Give each lab its own place.
sheet-not-a-place = “{ $value }” under “{ $column }” is not a place in a list. Write 1 for the first choice, 2 for the second, and so on up to the number of labs, or leave it blank.
sheet-several-splits = “{ $value }” can be split into labs in more than one way. Put semicolons between the labs, or give each its own column.
sheet-sent-twice = { $student } has different lists in rows { $rows }, and no time stamp says which is the latest. Keep one row.
sheet-bad-stamp = { $student } sent more than one list, and the time stamp “{ $value }” cannot be read. Write it like 2027-01-15 17:00, or keep one row.
sheet-same-stamp = { $student } has different lists with the same time stamp, “{ $values }” (rows { $rows }). Keep one row.
sheet-day-or-month = Which list from { $student } is the latest depends on whether the day or the month comes first in { $values } (rows { $rows }). Write the dates like 2027-01-15, or keep one row.
sheet-not-a-mark = “{ $value }” under “{ $column }” is not a rank or a score. Write a number or “refuse”, or leave it blank.
sheet-rank-too-low = “{ $value }” is not a rank. Ranks start at 1; leave the cell blank for a student who is not ranked.
sheet-ranked-twice = { $student } appears twice, differently, in the ranking of { $lab }. Keep one.
sheet-stray-refusal = “{ $value }” stands under “{ $column }”, where it has no effect. Write it in place of the rank or score, or remove it.
sheet-typed-lab = “{ $value }” has two numbers. Write the lab, its capacity and its professor, like “Optics, 11, Prof. A”.
sheet-typed-student = “{ $value }” cannot be read for certain. Write one student a line, id first, like “02401, Name, 3.2”.
sheet-pasted-unclear = “{ $value }” cannot be split into { $columns } for certain, because Telegram turns tabs into spaces. Put commas between the cells, or send the file.
sheet-grade-or-name = What is the number at the end of “{ $value }”?

## How each column was read

sheet-column = { $header } → { $use }
sheet-use-ignored = ignored
sheet-use-empty = empty
sheet-use-lab = lab
sheet-use-lab-and-professor = lab, named after its professor
sheet-use-capacity = capacity
sheet-use-minimum = minimum size
sheet-use-group = group
sheet-use-group-capacity = the group's capacity
sheet-use-group-minimum = the group's minimum
sheet-use-supervisor-capacity = cap over the supervisor's labs
sheet-use-supervisor-minimum = minimum over the supervisor's labs
sheet-use-tracks = tracks that may join
sheet-use-track = track
sheet-use-rating-of = rating of { $lab } (high is good, 0 is not listed)
sheet-use-professor = professor
sheet-use-description = description
sheet-use-email = email
sheet-use-id = student id
sheet-use-student = student
sheet-use-name = name
sheet-use-gpa = grade (high is good)
sheet-use-grade-rank = grade rank (low is good)
sheet-use-stamp = time stamp
sheet-use-place = choice { $place }
sheet-use-places = place in the student's list
sheet-use-place-of = place of { $lab } in the list
sheet-use-list = list of labs, first choice first
sheet-use-rank = rank (low is good)
sheet-use-score = score (high is good)
sheet-use-ordered = students, best first
sheet-use-student-at = student ranked { $place }
sheet-use-for-lab = { $lab }: { $use }

## What was decided on the way

sheet-note-encoding = The encoding was guessed to be { $encoding }. Check that “{ $example }” looks right; if not, save the file as “CSV UTF-8”.
sheet-note-really-workbook = Despite its name this is a workbook, and it was read as one.
sheet-note-really-text = Despite its name this is a text file, and it was read as one.
sheet-note-sheet = The sheet “{ $sheet }” was read, and not { $others }.
sheet-note-sheet-per-lab = Each of these sheets was read as its lab's ranking: { $sheets }.
sheet-note-other-sheets = These sheets were not read: { $sheets }.
sheet-note-hidden-sheets = Hidden sheets were not read: { $sheets }.
sheet-note-hidden-rows = Hidden or filtered rows were read like the others.
sheet-note-titles = The header is in row { $row }; what stands above it was skipped.
sheet-note-asides = Skipped as totals or remarks: { $values } (row { $rows }).
sheet-note-repeated-row = Row { $row } repeats row { $first } ({ $value }) and counts once.
sheet-note-unread = These columns were not read: { $columns }.
sheet-note-misspelt = “{ $column }” was not read. If it means “{ $name }”, correct the header.
sheet-note-read-as = “{ $column }” was read as: { $use }. Remove the column if that is wrong.
sheet-note-two-grades = Students are ordered by “{ $used }”. To order them by “{ $other }”, remove the first column.
sheet-note-no-grades = There are no grades, so the lottery alone breaks ties.
sheet-note-ungraded = Without a grade, and so last in grade order: { $students }.
sheet-note-no-capacity = No capacity is given for { $labs }.
sheet-note-float-ids = Ids such as “{ $value }” were read as whole numbers.
sheet-note-zeros = Ids that differ from the roster only in their zeros were matched to it: { $count } in all, such as “{ $value }” to { $student }.
sheet-note-other-name = The name beside the id is another student's in row { $rows }. The id was followed; check that it is right.
sheet-note-resubmitted = Sent more than once ({ $count } in all): { $students }. The latest by its time stamp counts.
sheet-note-sent-alike = The same list appears more than once, and counts once, for { $students }.
sheet-note-gaps = A place was skipped by { $students }. Their later choices moved up.
sheet-note-ties = Lists with labs tied as equally good ({ $count } in all): { $students }.
sheet-note-shut-out = Choices dropped because the lab is not open to the student's track: { $count }, from { $students } (row { $rows }).
sheet-note-all-shut = No lab listed by { $students } is open to their track. They count as having sent no list.
sheet-note-uncapped = No supervisor's cap covers these labs: { $labs }. If one should, check the supervisor's name beside each.
sheet-note-several-tracks = More than one track is given for { $students }. The first counts.
sheet-note-pasted-track = “{ $column }” could not be told from the column beside it, and was not read. To give tracks, put commas between the cells, or send the file.
sheet-note-empty-lists = No lab is listed by { $students }. They count as having sent no list.
sheet-note-one-order = All the lists name the labs in one order. If the form had tick boxes, this is not the students' order of preference.
sheet-note-ordered-list = There are no ranks or scores, so the students were taken in the order listed, best first.
sheet-note-ranks-nobody = Nobody is ranked or refused by { $labs }.
sheet-note-other-lab = The file's name or title mentions { $named }, not { $lab }. Check that it is the right file.
sheet-note-unread-files = Not read, because the name is not exactly “{ $name }”: { $files }.
sheet-note-not-read = This is not a spreadsheet named after a lab, and was not read.
sheet-note-number-in-name = The number was read as part of the name in: { $lines }. To give a capacity, put a comma before it.
sheet-note-number-is-capacity = The number was read as the capacity in: { $lines }. If it is part of the name, put a comma after it.
sheet-note-pasted = Telegram turns tabs into spaces, so I told the cells apart by their values. Please check the rows below.

## Workbooks that labmatch writes. The reader must recognise the headers of those that are sent back.

sheet-head-id = Student ID
sheet-head-name = Name
sheet-head-lab = Lab
sheet-head-capacity = Capacity
sheet-head-minimum = Minimum
sheet-head-group = Group
sheet-head-group-capacity = Group capacity
sheet-head-track = Track
sheet-head-supervisor = Supervisor
sheet-head-supervisor-capacity = Supervisor capacity
sheet-head-professor = Professor
sheet-head-description = Description
sheet-head-email = Email
sheet-head-gpa = GPA
sheet-head-grade-rank = Grade rank
sheet-head-rank = Rank
sheet-head-choice = Choice { $place }
sheet-head-place = Place on own list
sheet-head-members = Members
sheet-head-note = Note
sheet-head-item = Item
sheet-head-value = Value
sheet-word-refuse = refuse
sheet-tab-labs = Labs
sheet-tab-students = Students
sheet-tab-choices = Choices
sheet-tab-rankings = Rankings
sheet-tab-supervisors = Supervisors
sheet-tab-by-student = By student
sheet-tab-by-lab = By lab
sheet-tab-unplaced = Unplaced
sheet-tab-summary = Summary
sheet-fill-labs = One lab a row. Only the first two columns are needed; a blank capacity is worked out from the number of students. You can add “Supervisor capacity”, “Group”, “Group capacity” and “Tracks”.
sheet-fill-students = One student a row. Only the first column is needed. To order by class rank, change the third header to “Grade rank”. You can add a column “Track”.
sheet-fill-choices = One student a row, with the labs in order of preference. Lists may be short; add columns for longer ones.
sheet-fill-rankings = One row for each student that a lab ranks: 1 is best, equal numbers tie, and “refuse” refuses the student.
sheet-fill-supervisors = One supervisor a row, spelt as in the list of labs, with the most students that they take over all their labs.
sheet-fill-ranking = Fill in Rank: 1 is best, equal numbers tie, blanks come after those ranked, “refuse” refuses. Then send this file back.

### The report and the command line

## Methods

method-smp = Stable matching (SMP)
method-first-choice = First choice first
method-optimal = Optimal assignment
method-smp-meaning = Students apply down their lists, and each lab keeps the applicants it ranks highest.
method-smp-honest = An honest list is always safe.
method-first-choice-meaning = In grade order, students take their first choice; the rest then take the best seat left. Labs' rankings play no part, and a tactical list can pay.
method-optimal-meaning = Places as many students as the lists and limits allow, as high on their lists as it can. Labs' rankings play no part, and a tactical list pays easily.
method-smp-ties = With tied choices, trials found no tactical list that pays, but there is no published proof.
method-goal-mean = the best mean choice
method-goal-greedy = the most first choices
method-goal-generous = the fewest low choices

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
report-note-second-round = This is a second round. Only SMP ensures that those who ask to move end up no worse off, so only SMP is shown.
report-note-pins = Seats fixed before the match: { $count }. Those students have the same lab in every result shown.
report-note-skipped = { $method } is not shown. { $why }
report-note-minimums = Under SMP, a wanted seat may stay empty so that other labs can reach their minimum; that does not count as a blocking pair.
report-note-ties = Some students tied labs. Tied labs share one place on the list, so any of them counts as that choice, and a tied first choice counts in the demand for each lab.
report-note-tracks = Some labs limit who may join by track. Choices are numbered without the labs that shut the student out.
report-note-no-sweep-groups = Other capacities were not tried: labs are in groups, so one capacity for every lab would not describe this round.
report-note-no-sweep-size = Other capacities were not tried: with ties or the optimal method, that takes too long for a round of this size.
report-note-sweep-cut = Capacities were tried only up to { $capacity } per lab, because ties and the optimal method take longer. A larger one may do better.
report-goal = Its goal here: { $goal }.
report-indices = Methods and indices
report-index = Index
report-spread = P1 to P3 are means over labs ± their standard deviation.
report-spread-in-review = P2 and P3 are means over labs ± their standard deviation. The labs' view of their members is shown only after publication.
report-comparison = The best value is shaded. All methods are run on the same lists, although students may write different lists under a different method.
report-by-choice = Students by choice obtained
report-obtained = Lab obtained
report-choice = Choice { $choice }
report-choice-or-lower = Choice { $choice }+
report-unlisted = Not listed
report-unplaced = No lab
report-demand = Demand against seats
report-demand-top = Demand against seats: the { $shown } most wanted of { $labs } labs
report-demand-meaning = A bar counts the students who listed the lab first. The dark mark is its seats.
report-group = Group
report-groups = Groups and their loads
report-groups-meaning = The labs of a group share its seats, so a lab can have room when its group is full.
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
match-missed-group = The group { $group } reached { $size } of its minimum of { $minimum }.
match-track-short = Fewer seats ({ $seats }) are open to { $tracks } than there are such students ({ $students }).
match-no-track = students without a track
match-tactics-pay = Under the optimal method a tactical list pays: a student can gain by listing fewer labs, or by padding the list with popular ones. Do not tell students that an honest list is safe.
match-conflict-group-minimum = A group's minimum ({ $groups }) needs the optimal method.
match-conflict-first-choice-minimums = First choice first cannot be combined with minimums ({ $labs }).
match-conflict-first-choice-ties = First choice first cannot be combined with ties in students' lists.
match-conflict-second-round = A second round uses SMP, without minimums; otherwise a student who asks to move could lose their seat.
match-conflict-minimums-ties = Under SMP, minimums ({ $labs }) cannot be combined with ties in students' lists.
match-conflict-minimums-group-capacity = Under SMP, minimums ({ $labs }) cannot be combined with a group's capacity ({ $groups }).
match-conflict-minimums-track-number = Under SMP, minimums cannot be combined with numbers per track ({ $labs }).
match-conflict-separate-rankings = When students go first, the labs of a capped group ({ $groups }) need one ranking.
match-conflict-too-large = The round is too large: ties and the optimal method take at most { $lists } lists, with { $choices } choices in all.
match-other-methods = Change the files, or use a method that takes them: { $methods }.
match-goal-needs-optimal = --goal belongs to the optimal method. Add --method optimal, or leave out --goal.
match-invalid = The input contradicts itself: { $cause }
match-say-choices = Add --choices-are rank if 1 is a student's first choice, or --choices-are score if the numbers are ratings.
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
match-goal = Goal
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
record-compare = Anyone can make up a record, so compare the fingerprint with the one in a result message, and the seed hash with the one announced at the opening.
record-fingerprint-found = The fingerprint that you gave belongs to this record.
record-later-corrections = It does not vouch for the corrections listed after it ({ $count }); compare those with the later messages.

### The demo and the rehearsal

## The made-up department

# One lab a line.
demo-topics =
    Optics
    Robotics
    Acoustics
    Cryptography
    Databases
    Networks
    Bioinformatics
    Control Systems
    Machine Learning
    Quantum Devices
    Computer Vision
    Power Electronics
    Materials
demo-lab-description = A made-up lab. Its field: { $topic }.
demo-professor-name = Professor { $number }
demo-professor-of = Professor of { $lab }
demo-student-name = Student { $number }
demo-visitor-name = Somebody without an invitation
demo-round-name = Made-up round
demo-group-name = Class group

## labmatch demo

demo-intro = A made-up round of { $students } students and { $labs } labs, played through the real bot. Nothing leaves this computer.
demo-step-set-up = The coordinator uploads labs and students, sets a deadline and opens the round
demo-step-join = Everyone opens their personal link
demo-step-professors = Each professor uploads a ranking
demo-step-students = Students rank the labs: the first by tapping, the rest by typing
demo-step-tally = The clock moves to the daily tally
demo-step-close = The clock moves to the deadline
demo-to = To: { $name }
demo-done = All { $students } students and { $labs } professors got their result.
demo-untold = These people did not get exactly one result: { $names }
demo-unseen = { $name } did not get a message that starts with { $mark }.
demo-refused = Telegram would have refused { $method }: { $reason }
demo-next = To try every role yourself: labmatch rehearse

## labmatch rehearse

rehearsal-ready = The rehearsal is at { $url }
rehearsal-how-to-stop = It uses a scratch database and never contacts Telegram. Press Ctrl+C to stop.
rehearsal-port-taken = Port { $port } is in use or not allowed. Choose another with --port, or leave it out.
rehearsal-folder-or-empty = Give a folder or --empty, not both.
rehearsal-no-reply = { $name } got no reply from the bot.
rehearsal-no-round = There is no round yet.
rehearsal-role-coordinator = Coordinator
rehearsal-role-professor = Professor
rehearsal-role-student = Student
rehearsal-role-visitor = Visitor
rehearsal-progress = Submitted: { $students } students, { $labs } labs

## The rehearsal's guide

rehearsal-send-command = Send { $command }
rehearsal-send-file = Send a made-up { $file }
rehearsal-hint-new-round = Nothing is set up yet. As the coordinator, create a round and answer the bot’s questions.
rehearsal-hint-labs = The round needs labs. Type them or attach a spreadsheet, then confirm with ✅.
rehearsal-hint-students = The round needs students. Type them or attach a spreadsheet, then confirm with ✅.
rehearsal-hint-set-deadline = The round needs a deadline.
rehearsal-hint-open = Labs, students and the deadline are in place. As the coordinator, open the round.
rehearsal-hint-professor-joins = Everyone gets a personal link from the coordinator. Open the professor’s.
rehearsal-hint-professor-ranks = As the professor, rank a few students and submit with ✅.
rehearsal-hint-student-joins = Now open the student’s personal link.
rehearsal-hint-student-ranks = As the student, tap the labs, favourite first, and submit with ✅.
rehearsal-hint-everyone = Let everyone who is not on screen join and submit.
rehearsal-hint-tally = Move the clock to the next tally. It goes to the class group if that is linked, else to each student.
rehearsal-hint-deadline = Look around with /status and /tally. When you are ready, move the clock to the deadline.
rehearsal-hint-matching = The round has closed, and the bot is matching.
rehearsal-hint-review = The result waits for the coordinator. Publish it to tell everyone.
rehearsal-hint-published = The results are out. Choose a name above a chat to see someone else’s, or export them all.

## The rehearsal's page

rehearsal-page-title = Rehearsal
rehearsal-page-clock = Time in the rehearsal:
rehearsal-page-controls = Move the round on
rehearsal-page-control-everyone = Everyone else submits
rehearsal-page-control-tally = Skip to the next tally
rehearsal-page-control-deadline = Skip to the deadline
rehearsal-page-language = Language
rehearsal-page-again = Start again
rehearsal-page-again-warning = This rehearsal’s chats and rounds will be erased. Start with:
rehearsal-page-start-folder = Your own files
rehearsal-page-start-made-up = A made-up department
rehearsal-page-start-empty = An empty department
rehearsal-page-cancel = Cancel
rehearsal-page-guide = Next step
rehearsal-page-starting = Starting the bot…
rehearsal-page-offline = The rehearsal does not answer. Is labmatch rehearse still running?
rehearsal-page-phones = Phone to show
rehearsal-page-become = Become someone else
rehearsal-page-chat-private = Chat with the bot
rehearsal-page-chat-group = Class group
rehearsal-page-skip = Skip to the message box
rehearsal-page-messages = Messages
rehearsal-page-nobody = Nobody here yet. People appear once the coordinator has added labs and students.
rehearsal-page-join = Open the personal link
rehearsal-page-menu = Commands
rehearsal-page-alert = Notice from the bot
rehearsal-page-ok = OK
rehearsal-page-message = Message
rehearsal-page-attach = Attach a file
rehearsal-page-send = Send
rehearsal-page-picture = Picture from the bot
rehearsal-page-edit = edit
rehearsal-page-edited = edited
rehearsal-page-editing = Editing your message

### No longer sent. Messages that an earlier release queued may hold these.

receipt-maybe-cut = ❗ Telegram cuts long messages in two, and I saved only this one. Check the count, or use /sheet.
ranking-left-out = Left out, since they did not list your lab: { $count }.
refused-newer-ranking = A ranking was submitted after this preview, and it stands. To replace it, send the file again.
refused-not-linked = { $person } has not joined, so there is nothing to unlink. /invites has their link.
refused-second-roster = A second round keeps the labs and students of the first. Use /seats or /withdraw.
saved-unlinked =
    Unlinked. Send { $person } this new link:
    { $link }
group-hello = Hello. A coordinator can send /tally_here to have a round's tallies and announcements posted in this group.
