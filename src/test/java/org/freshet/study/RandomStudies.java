package org.freshet.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.freshet.message.Refusal;
import org.freshet.presentation.Analyses;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailyFlows;
import org.freshet.series.Observation;
import org.freshet.settings.Section;
import org.jspecify.annotations.Nullable;

/** Makes studies by walking their types, so that a component added to any record gets values without being named. */
final class RandomStudies {
    private static final double[] AWKWARD = {
        0, -0.0, 0.1 + 0.2, 1e23, 1e15, Double.MIN_VALUE, Double.MAX_VALUE, 1.0 / 0, -1.0 / 0, Double.NaN
    };
    private static final String[] WORDS = {
        "", "cfs", "=1+1", "<b>x</b>", "Rivière \"Harricana\"", "a\\b\nc\t\0", "黄河 🌊", "NaN", "null"
    };

    private final Random random;

    private RandomStudies(long seed) {
        random = new Random(seed);
    }

    static Study of(long seed) {
        RandomStudies studies = new RandomStudies(seed);
        int count = 1 + studies.random.nextInt(3);
        return Study.of(Stream.generate(studies::station).limit(count).toList(), studies.random.nextInt(count));
    }

    private Study station() {
        List<UnfinishedRow> rows = Stream.generate(() -> (UnfinishedRow) any(UnfinishedRow.class))
                .limit(random.nextInt(3))
                .toList();
        Study study = Study.of((AnnualSeries) any(AnnualSeries.class)).withUnfinished(rows);
        for (Section<?> section : Analyses.sections()) {
            study = withAny(study, section);
        }
        return study;
    }

    @SuppressWarnings("unchecked")
    private <T> Study withAny(Study study, Section<T> section) {
        return study.with(section, (T) any(study.settings(section).getClass()));
    }

    private Object any(Type type) {
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            return Stream.generate(() -> any(list.getActualTypeArguments()[0]))
                    .limit(random.nextInt(3))
                    .toList();
        }
        if (type instanceof ParameterizedType set && set.getRawType() == Set.class) {
            return Set.copyOf(Stream.generate(() -> any(set.getActualTypeArguments()[0]))
                    .limit(random.nextInt(3))
                    .toList());
        }
        Class<?> kind = (Class<?>) type;
        if (kind.isEnum()) {
            return pick(kind.getEnumConstants());
        }
        if (kind.isSealed()) {
            return any(pick(kind.getPermittedSubclasses()));
        }
        if (kind.isRecord()) {
            return acceptable(kind);
        }
        return switch (kind.getSimpleName()) {
            case "double", "Double" -> number();
            case "int", "Integer" -> 1 + random.nextInt(random.nextBoolean() ? 30 : 2100);
            case "long" -> random.nextLong();
            case "boolean" -> random.nextBoolean();
            case "String" -> pick(WORDS);
            case "LocalDate" -> date();
            case "MonthDay" -> MonthDay.from(date());
            case "DailyFlows" -> daily();
            default -> throw new AssertionError("Teach this class to make a " + kind);
        };
    }

    /** Draws again until the record's own checks pass. */
    private Object acceptable(Class<?> kind) {
        RecordComponent[] parts = kind.getRecordComponents();
        Class<?>[] types = Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
        for (int attempt = 0; attempt < 100_000; attempt++) {
            try {
                return kind.getDeclaredConstructor(types)
                        .newInstance(Arrays.stream(parts).map(this::part).toArray());
            } catch (InvocationTargetException e) {
                assertThat(e.getCause()).isInstanceOf(Refusal.class);
            } catch (ReflectiveOperationException e) {
                throw new AssertionError(e);
            }
        }
        throw new AssertionError("No acceptable " + kind);
    }

    private Object part(RecordComponent part) {
        if (part.getAnnotatedType().isAnnotationPresent(Nullable.class) && random.nextInt(3) == 0) {
            return null;
        }
        if (part.getDeclaringRecord() == Observation.class && part.getName().equals("value")) {
            return DoubleStream.generate(this::number)
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElseThrow();
        }
        return any(part.getGenericType());
    }

    private double number() {
        return switch (random.nextInt(5)) {
            case 0 -> AWKWARD[random.nextInt(AWKWARD.length)];
            case 1 -> Double.longBitsToDouble(random.nextLong());
            case 2 -> random.nextInt(100_000);
            default -> random.nextDouble();
        };
    }

    private DailyFlows daily() {
        LocalDate first = date();
        double[] flows = numbers(random.nextInt(40));
        Map<LocalDate, String> flags = new HashMap<>();
        for (int day = 0; day < flows.length; day++) {
            if (random.nextInt(4) > 0) {
                flags.put(first.plusDays(day), random.nextInt(4) > 0 ? "A" : "e" + pick(WORDS));
            }
        }
        DailyFlows daily = new DailyFlows(first, flows, flags);
        return random.nextBoolean() ? daily : daily.withPeaks(numbers(flows.length), numbers(flows.length));
    }

    private double[] numbers(int count) {
        return DoubleStream.generate(this::number).limit(count).toArray();
    }

    private LocalDate date() {
        return LocalDate.ofEpochDay(random.nextInt(-400_000, 30_000));
    }

    private <T> T pick(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
