package org.freshet.drought;

/**
 * What is remembered of some consecutive years. Runs cut by either end count.
 *
 * @param opening the run that starts with the first year
 * @param closing the run that ends with the last year
 * @param longest the earliest, if several are as long
 * @param largest the run with the largest deficit
 */
record Stretch(int years, Run opening, Run closing, Run longest, Run largest) {
    /** A drought without its dates; where there is none, both sizes are zero. */
    record Run(int length, double deficit) {
        Run plus(Run next) {
            return new Run(length + next.length, deficit + next.deficit);
        }

        Run orLonger(Run later) {
            return later.length > length ? later : this;
        }

        Run orLarger(Run later) {
            return later.deficit > deficit ? later : this;
        }
    }

    /** These years followed by those. */
    Stretch then(Stretch next) {
        Run across = closing.plus(next.opening);
        return new Stretch(
                years + next.years,
                opening.length == years ? across : opening,
                next.closing.length == next.years ? across : next.closing,
                longest.orLonger(across).orLonger(next.longest),
                largest.orLarger(across).orLarger(next.largest));
    }
}
