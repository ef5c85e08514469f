package org.freshet.importer.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.freshet.series.Unit;

/** What a heading says its column holds, in English, French, Spanish, Portuguese or German. The first match counts. */
public enum ColumnRole {
    UNIT("^(\\w+ )?(units?|unite|unidad|unidade|einheit)( of measure)?$"),
    STATION("^(station|site|stn|gau?ge|estacion|estacao|posto|pegel|messstelle|basin|catchment|river|location) ?"
            + "(id|no|nr|num|number|nummer|code|cd|name|ref)?$|^(code|nom|codigo|nombre|nome)( de| da)? ?"
            + "(station|estacion|estacao)$|^(id|staid|name|riviere|rio|fluss)$"
            + "|\\b(station|site|gau?ge) (id|no|number|code)$"),
    FLAG("\\b(flags?|codes?|cd|qcode|sym|symbole?|quality|qualifiers?|qualification|qualite|calidad|qualidade"
            + "|qualitat|status|statut|grade|codigo|kennung)\\b"),
    LABEL("\\b(cause|causa|ursache|type|tipo|typ|mechanism|origin|origine|origen|origem|label|population|season"
            + "|saison|kind|category|class|regime)\\b"),
    NOTE("\\b(notes?|remarks?|comments?|remarques?|commentaires?|observaciones|observacoes|bemerkung\\w*|source)\\b"),
    /** Numbers worked out from the flows, or that only count the rows. */
    DERIVED("\\b(rank|rang|rango|order|ordre|orden|ordem|serial|index|prob\\w*|wahrscheinlichkeit|exceed\\w*|aep|ari"
            + "|frequency|frequence|frecuencia|frequencia|return|retour|retorno|recurrence|wiederkehr\\w*"
            + "|jahrlichkeit|plotting|position|variate|weibull|gringorten|hazen|cunnane|log(10|q)?|ln|percent\\w*"
            + "|count|missing)\\b|^(no|nr|n|num|number|s no|sl no|sr no|lfd nr|row|tr|rp|pp)$"
            + "|^(t|tr) (years?|yrs?|ans|anos|jahre|a)$"),
    /** Other measurements, which are read only if there are no flows. */
    MEASURE("\\b(stage|level|height|ht|gh|elevation|depth|hauteur|niveau|cote|nivel|altura|cota|wasserstand"
            + "|pegelstand|rain|rainfall|precip\\w*|prcp|pluie|lluvia|chuva|niederschlag|temp|temperatur[ae]?"
            + "|wl|velocity|area|lat|lon|latitude|longitude|duration)\\b|^h (m|cm|ft)$|^(hmax|w cm)$"),
    DATE("^(peak |flood |max |min |start |obs )?(date|dates|datetime|timestamp|fecha|data|datum|zeit|zeitpunkt|dt)\\b"
            + "|\\bdate$"),
    YEAR("^((water|hydro\\w*|calendar|climatic|flood|peak) ?)?(years?|yr|yyyy|yy|aaaa|jjjj"
            + "|annees?|an|anos?|anio|jahr)\\b"
            + "(?! (max|min))|^(wy|hy|wyear|wasserjahr|abflussjahr|hydrologisches jahr)$"),
    MONTH("^(month|mon|mo|mm|mnth|mois|mes|monat)( of .*)?$"),
    DAY("^(day|da|dd|dy|jj|tt|jour|dia|tag|doy|julian day)( of .*)?$"),
    CLOCK("^(time|hour|hr|hh|hh mm|heure|hora|uhrzeit|stunde|minute)( of .*| utc)?$"),
    FLOW("flow|discharge|debit|caudal|vazao|vazoes|abflu(ss|ß)|durchflu(ss|ß)"
            + "|\\b(gasto|descarga|runoff|[hnm]?q(max|min|p|peak|obs|mean|ix|j|[0-9]{1,3})?|amax)\\b"),
    /** Values of some kind, most likely the flows. */
    VALUE("\\b(peaks?|floods?|max|min|maxim[auo]m?|minim[auo]m?|values?|valeur|valor|wert|messwert|crue|pointe"
            + "|volume)\\b"),
    UNKNOWN("(?!)");

    private final Pattern words;

    ColumnRole(String words) {
        this.words = Pattern.compile(words);
    }

    public static ColumnRole of(String heading) {
        String plain = plain(heading.replaceAll("(?<=[a-z])(?=[A-Z][a-z])", " "))
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
        if (plain.isEmpty()) {
            return heading.equals("#") || heading.equals("%") ? DERIVED : UNKNOWN;
        }
        for (ColumnRole role : values()) {
            if (role.words.matcher(plain).find()) {
                boolean inFlowUnits = role != FLOW && Unit.mentionedIn(heading).isPresent();
                return inFlowUnits && !plain.matches("(log|ln).*") ? FLOW : role;
            }
        }
        return Unit.mentionedIn(heading).isPresent() ? FLOW : UNKNOWN;
    }

    /** In lower case and without accents. */
    public static String plain(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        if (lower.chars().allMatch(c -> c < 128)) {
            return lower;
        }
        return Normalizer.normalize(lower, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }

    public boolean isFlow() {
        return this == FLOW || this == VALUE;
    }

    public boolean isTime() {
        return this == YEAR || this == DATE;
    }
}
