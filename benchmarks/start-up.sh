# How soon a command answers, and how soon the window shows a curve. Without a display the second needs xvfb-run.
sample=sample-data/nottawasaga-baxter.csv
./freshet --version >/dev/null
ours=$(whole 9 ./freshet fit $sample)
peer=$(whole 9 "$python" -c "import scipy.stats")
figure "freshet fit on a sample, whole process" "$ours"
figure 'python3 -c "import scipy.stats"' "$peer"
ratio "Freshet over Python" "$ours" "$peer" most 1

# Class archives take only jars.
"${java%java}jar" cf "$scratch/probe.jar" -C target/bench/test-classes org/freshet/ui
display=()
[[ ${DISPLAY-} || $OSTYPE == darwin* ]] || display=(xvfb-run -a -s "-screen 0 1920x1080x24")

# shown ARCHIVE-OPTION [FILE]: the time from starting Java, with the launcher's options, until the window is drawn.
shown() {
  FRESHET_HOME=$scratch/home "${display[@]}" bash -c 'echo "${EPOCHREALTIME/./}"; exec "$@"' - \
    "$java" -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable "$1" \
    --module-path target/launcher/javafx --add-modules javafx.controls \
    -cp "target/launcher/freshet.jar:$scratch/probe.jar" org.freshet.ui.StartUpProbe "${@:2}" 2>>"$log" |
    awk 'NR == 1 { start = $1 / 1000 } NR == 2 { print $1 - start }'
}

shown -XX:ArchiveClassesAtExit="$scratch/curve.jsa" $sample >/dev/null
shown -XX:ArchiveClassesAtExit="$scratch/empty.jsa" >/dev/null
for run in {1..5}; do
  shown -XX:SharedArchiveFile="$scratch/curve.jsa" $sample >>"$scratch/curve"
  shown -Xshare:auto >>"$scratch/plain"
  shown -XX:SharedArchiveFile="$scratch/empty.jsa" >>"$scratch/tuned"
done
ours=$(median <"$scratch/curve")
plain=$(median <"$scratch/plain")
tuned=$(median <"$scratch/tuned")
figure "The window, until its first curve" "$ours"
figure "An empty JavaFX window" "$plain"
figure "An empty JavaFX window with a class archive, as Freshet has" "$tuned"
ratio "First curve over empty window" "$ours" "$plain" most 1.5
ratio "First curve over empty window with a class archive" "$ours" "$tuned"
