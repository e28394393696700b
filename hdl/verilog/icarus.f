// The unit of a bench that names none. Icarus's own is a second.
+timescale+1ns/1ps
