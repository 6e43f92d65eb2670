<%# Manivelle layout, format 1 #%>
<% include "pdf/style.typ" %>

#show: sheet.with(lang: "<< language >>", name: [<< report.title >>], footer: [<< report.title >>])

#banner[<< report.course >>][<< report.title >>][][]
#set text(9.5pt)

<< blocks(report.overview) >>

<% for heading, content in report.sections %>
#exercise[<< say("exercise", number=loop.index) >>][<< text(heading) >>]

<< blocks(content) >>

<% endfor %>
