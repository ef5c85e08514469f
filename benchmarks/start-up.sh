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
paths=(--module-path target/launcher/javafx --add-modules javafx.controls)
paths+=(-cp "target/launcher/freshet.jar:$scratch/probe.jar")
display=()
[[ ${DISPLAY-} || $OSTYPE == darwin* ]] || display=(xvfb-run -a -s "-screen 0 1920x1080x24")

tuned="-XX:+UseSerialGC @config/java.options -XX:SharedArchiveFile=$scratch"

# shown OPTIONS [FILE]: the time from starting Java until the window is drawn.
shown() {
  FRESHET_HOME=$scratch/home "${display[@]}" bash -c 'echo "${EPOCHREALTIME/./}"; exec "$@"' - \
    "$java" $1 \
    "${paths[@]}" org.freshet.ui.StartUpProbe "${@:2}" 2>>"$log" |
    awk 'NR == 1 { start = $1 / 1000 } NR == 2 { print $1 - start }'
}

# archive NAME [FILE]: stores the classes of such a run, as the launcher does.
archive() {
  shown "-Dwhole=true -XX:DumpLoadedClassList=$scratch/listed" "${@:2}" >/dev/null
  grep -vE '^@lambda-proxy.*(picocli|math3)/' "$scratch/listed" >"$scratch/classes"
  "$java" -Xshare:dump -XX:SharedClassListFile="$scratch/classes" -XX:SharedArchiveFile="$scratch/$1.jsa" \
    "${paths[@]}" >>"$log"
}

archive curve $sample
archive empty
for run in {1..5}; do
  shown "$tuned/curve.jsa" $sample >>"$scratch/curve"
  shown "$tuned/curve.jsa -Dwhole=true" $sample >>"$scratch/whole"
  shown -Xshare:auto >>"$scratch/plain"
  shown "$tuned/empty.jsa" >>"$scratch/tuned"
done
ours=$(median <"$scratch/curve")
plain=$(median <"$scratch/plain")
alike=$(median <"$scratch/tuned")
figure "The window, until its first curve" "$ours"
figure "The window, until its panels too" "$(median <"$scratch/whole")"
figure "An empty JavaFX window" "$plain"
figure "An empty JavaFX window with Freshet's options and a class archive" "$alike"
ratio "First curve over empty window" "$ours" "$plain" most 2
ratio "First curve over that" "$ours" "$alike"
