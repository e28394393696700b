# Restyles what WaveDrom draws.

# Put a white sheet behind the diagram, so that it can be read on a dark page.
s|</defs>|&<rect width="100%" height="100%" fill="white"/>|

# Make the arrows' labels larger, and lift them above the arrows.
s|<rect [^>]*style="fill:#FFF;"[^>]*/><text style="font-size:8px;" text-anchor="middle" y="3"|<text style="font-size:13px;fill:#0041c4" text-anchor="middle" y="-6"|g

# Draw the plain lines, which lead from an edge down to an arrow, in grey dashes.
s|fill:none;stroke:#00F;stroke-width:1|fill:none;stroke:#888;stroke-dasharray:3 3|g
