<%# Manivelle layout, format 1 #%>
// The look of every PDF. Text is 174 mm wide, which the arrangement of figures counts on.

#let grey = luma(90)
#let ink = rgb("#1f4e79")
#let indent = 10mm

#let sheet(lang: "fr", name: [], footer: [], body) = {
  // No rule that covers the body holds the student's name: Typst could then reuse nothing from sheet to sheet.
  let stored-footer = context query(<sheet-footer>).first().value
  set page(
    paper: "a4",
    margin: (x: 18mm, top: 16mm, bottom: 20mm),
    footer: context text(8pt, grey, ligatures: false)[#stored-footer #h(1fr) #counter(page).display("1 / 1", both: true)],
  )
  set text(font: ("New Computer Modern", "Libertinus Serif"), size: 10.5pt, lang: lang)
  set par(justify: true, leading: 0.6em, spacing: 0.85em)
  set list(indent: 0.6em, spacing: 0.65em, marker: if lang == "fr" [--] else [•])
  // Lines make room for tall formulas.
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  {
    set document(title: name, date: none)
    [#metadata(footer) <sheet-footer>]
  }
  body
}

#let banner(course, title, student, code) = {
  set par(justify: false)
  grid(columns: (1fr, auto), column-gutter: 8mm, smallcaps(course), text(ligatures: false, student))
  v(-0.3em)
  line(length: 100%, stroke: 0.8pt + ink)
  grid(
    columns: (1fr, auto), column-gutter: 8mm, align: (left + bottom, right + bottom),
    text(16pt, ink, weight: "bold", title), text(9pt, grey, code),
  )
}

#let note(body) = block(above: 0.65em, text(9pt, grey, body))

// An exercise's title, text and figures, which are read together.
#let opening(whole: true, body) = block(width: 100%, above: 1.9em, breakable: not whole, body)

#let exercise(label, title, level: 0, aside: []) = block(above: 1.7em, below: 0.9em, sticky: true, {
  set par(justify: false)
  let stars = text(9pt, ink, font: "New Computer Modern Math", "★" * level)
  grid(
    columns: (1fr, auto), align: (left, right + bottom), inset: (bottom: 4pt),
    stroke: (bottom: 0.4pt + ink),
    [#text(12pt, weight: "bold")[#text(ink, label) #h(0.4em) #title] #h(0.4em) #stars],
    text(9pt, grey)[#h(6mm)#aside],
  )
})

#let question(label, sticky: false, body) = block(
  above: if sticky { 1.5em } else { 1.15em }, width: 100%, breakable: false, sticky: sticky, inset: (left: indent),
  context {
    let label = text(ink, strong(label))
    [#h(-indent)#box(width: calc.max(indent, measure(label).width + 2mm), label)#body]
  },
)

#let marks(points) = [#h(0.8em, weak: true)#box(text(9pt, grey)[(#points)])]

#let options(boxes: false, ..items) = block(above: 0.7em, {
  set par(justify: false, leading: 0.8em)
  for (letter, body) in items.pos() {
    if boxes { box(square(size: 0.75em, stroke: 0.5pt)); [~] }
    box[#strong(letter).~#body]
    h(1.8em, weak: true)
  }
})

#let answer-box(height) = rect(width: 100%, height: height, radius: 2pt, stroke: 0.5pt + luma(140))

#let working(body) = block(width: 100%, inset: (left: indent), body)

#let frame(body) = block(stroke: 0.7pt + ink, fill: ink.lighten(95%), inset: 6pt, breakable: false, body)

// Pieces fill a line, then the next. One that is wider than a line is shrunk.
#let pieces(boxed: false, ..items) = block(width: 100%, layout(size => {
  let room = size.width - if boxed { 14pt } else { 0pt }
  let lines = ()
  let used = room
  for piece in items.pos() {
    let width = measure(piece).width
    if width > room { piece = scale(room / width * 100%, reflow: true, box(width: width + 0.1pt, piece)) }
    if lines == () or used + width > room {
      lines.push(box(piece))
      used = width
    } else {
      lines.at(-1) += box(piece)
      used += width
    }
  }
  set par(justify: false)
  let body = grid(row-gutter: 0.7em, ..lines)
  if boxed { frame(body) } else { body }
}))

#let formula(..arguments) = align(center, pieces(..arguments))

#let one-line(body, boxed: false) = align(center, if boxed { frame(body) } else { block(body) })

#let conclusion(body) = align(center, frame(align(left, body)))

#let result-line(label, body) = {
  show align: it => it.body
  grid(columns: (indent, 1fr), align: left + horizon, text(ink, strong(label)), body)
}

#let final-results(title, body) = block(above: 1.2em, width: 100%, inset: 7pt, fill: luma(245), {
  set text(9pt)
  block(sticky: true, strong(title))
  body
})

#let figures(..columns) = block(width: 100%, breakable: false, above: 1em, below: 1em, {
  let cells = columns.pos().map(column => stack(spacing: 1mm, ..column))
  grid(
    columns: (1fr, ..cells.map(_ => (auto, 1fr)).flatten()), align: center + horizon,
    [], ..cells.map(cell => (cell, [])).flatten(),
  )
})

#let data-table(widths, sides, scale, has-header, ..rows) = align(center, {
  let rows = rows.pos()
  set text(size: scale * 1em)
  set par(justify: false)
  block(breakable: rows.len() > 12, table(
    columns: widths, align: sides.map(side => side + horizon), inset: (x: 0.55em, y: 0.42em),
    stroke: 0.4pt + luma(150), fill: (_, row) => if has-header and row == 0 { luma(240) },
    ..if has-header { (table.header(..rows.remove(0)),) }, ..rows.flatten(),
  ))
})
