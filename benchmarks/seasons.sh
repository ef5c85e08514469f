# The seasonal test, with its 999 shuffles.
figure "Seasonal test, 65 dated floods" "$(jmh SeasonBenchmark.test)" 20
# In a whole window with no display and no graphics card.
figure "Dragged season boundary to four redrawn charts, 95th percentile" "$(jmh95 SeasonDragBenchmark.redrawn)" 100
figure "The same, until both seasons are refitted with their band" "$(jmh95 SeasonDragBenchmark.refitted)"
