"""The kinematic diagram of a transmission, whose description has no geometry: the layout is found here.

`reading` sorts the solids into shafts and planets, `views` chooses the planes they are seen in, `sizes` gives
each wheel a radius on paper, `arrangement` fits the shafts' sketches together, `panels` runs these and
`diagram` inks the result.
"""
