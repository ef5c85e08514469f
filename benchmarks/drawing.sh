# The frequency curve of the Assiniboine with its band, as the window draws it.
figure "Redrawing the paper, 800 by 450 pixels" "$(jmh DrawingBenchmark.redraw)" 20
