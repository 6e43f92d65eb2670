<%# Manivelle layout, format 1 #%>
<% include "pdf/style.typ" %>
<% set title = handout.title ~ (" – " ~ say("solution") if solution else "") %>
<% set code = say("code", code=handout.code) %>

#show: sheet.with(
  lang: "<< language >>",
  name: [<< (handout.student or code) ~ " – " ~ title >>],
  footer: [<< [title, handout.student, code] | select | join(" · ") >>],
)

#banner[<< handout.course >>][<< title >>][
  <% if handout.student %>
  #strong[<< handout.student >>]
  <% elif not solution %>
  << say("name") >> #box(width: 55mm, repeat[.])
  <% endif %>
][<< code >>]

<% for exercise in handout.exercises %>
<% set number = loop.index %>
#opening(whole: <% if opening_height(exercise, not solution) %>true<% else %>false<% endif %>)[
#exercise(level: << exercise.level >>, aside: [<< points(exercise.questions | sum(attribute="points")) >>])[<< say("exercise", number=number) >>][<< text(exercise.title) >>]

<% if not solution %>
<< blocks(exercise.context) >>

<% endif %>
<< blocks(exercise.setting) >>

<< figures(exercise) >>
]

<% for question in exercise.questions %>
#question(sticky: <% if solution %>true<% else %>false<% endif %>)[<< number >>.<< loop.index >>][<% if solution %>#text(ink)<% else %>#<% endif %>[<< text(question.prompt) >>]#marks[<< points(question.points) >>]
  <% if question.options %>
  #options(boxes: <% if boxes and not solution %>true<% else %>false<% endif %><% for option in question.options %>, ([<< letters[loop.index0] >>], [<< text(option) >>])<% endfor %>)
  <% endif %>
  <% if question.hint and not solution %>
  #note[<< text(question.hint) >>]
  <% endif %>
  <% if boxes and not solution and box_heights[question.kind] %>
  #answer-box(<< box_heights[question.kind] >>mm)
  <% endif %>
]
<% if solution %>
#working[
<% set lead_in = question.steps[-1:] | selectattr("kind", "in", ("formula", "paragraph")) | list %>
<< blocks(question.steps[:-1] if lead_in else question.steps, indented=true) >>

<% if lead_in %>
#block(width: 100%, sticky: true)[<< blocks(lead_in, indented=true) >>]
<% endif %>

<< result(question.result) >>

<< blocks(question.after, indented=true) >>
]
<% endif %>

<% endfor %>
<% if hints and not solution %>
#final-results[<< say("hints") >>][
  <% for question in exercise.questions %>
  #result-line[<< number >>.<< loop.index >>][<< result(question.result, boxed=false) >>]
  <% endfor %>
]
<% endif %>
<% endfor %>
