# A study of 1,000 made-up stations of 70 years in a whole window with no display, in a 512 MB heap.
program -Xmx512m -Djava.awt.headless=true -Dglass.platform=Monocle -Dmonocle.platform=Headless -Dprism.order=sw \
  -Dheadless.geometry=1920x1200-32 org.freshet.ui.ManyStationsProbe >"$scratch/steps" 2>>"$log"
while read -r step whole pause; do
  figure "1,000 stations, $step: until done" "$whole"
  figure "1,000 stations, $step: the window's longest pause" "$pause"
done <"$scratch/steps"
