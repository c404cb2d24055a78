package fairweather.files.data;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;

/** Rewrites Japanese, Chinese and Korean periods, and the years of their eras, in western form. */
final class AsianDates {
    /** The year before each era's first. */
    private static final Map<String, Integer> ERAS = Map.of(
            "明治", 1867, "大正", 1911, "昭和", 1925, "平成", 1988, "令和", 2018, "民國", 1911, "民国", 1911, "s", 1925, "h", 1988,
            "r", 2018);

    /** An era's initial only counts in a full date or before the sign for a year, since H1 is also a half. */
    private static final Pattern ERA =
            Pattern.compile("^(明治|大正|昭和|平成|令和|民國|民国|[shr](?=\\d\\d?(?:年|\\.\\d\\d?\\.\\d))) ?(元|\\d{1,3})(?!\\d)");

    private static final Pattern FIRST_DIGITS = Pattern.compile("(?<!\\d)[一二三四](?=季|四半期)");

    private AsianDates() {}

    /** The text is in lower case. */
    static String western(String cell) {
        boolean ascii = cell.chars().allMatch(character -> character < 0x2160);
        String text = ERA.matcher(ascii ? cell : Normalizer.normalize(cell, Normalizer.Form.NFKC))
                .replaceFirst(era -> Integer.toString(ERAS.getOrDefault(era.group(1), 0)
                        + (era.group(2).equals("元") ? 1 : Integer.parseInt(era.group(2)))));
        return ascii
                ? text
                : FIRST_DIGITS
                        .matcher(text)
                        .replaceFirst(digit -> Integer.toString(1 + "一二三四".indexOf(digit.group())))
                        .replaceFirst("^(\\d{4}) ?年度$", "$1/fy")
                        .replaceFirst("^(\\d{4})\\.?(\\d\\d) ?[月월]$", "$1m$2")
                        .replaceFirst("^(\\d{4}) ?[年년] ?(\\d\\d?) ?[月월] ?(\\d\\d?) ?[日일]$", "$1-$2-$3")
                        .replaceFirst("^(\\d{4}) ?(?:年平均|[年년]) ?", "$1 ")
                        .replaceFirst("第? ?([1-4])(?:/4)? ?(?:季度?|四半期|분기)$", "q$1")
                        .replaceFirst("(\\d\\d?)月? ?[-~] ?(\\d\\d?)月期?$", "$1-$2.")
                        .replaceFirst("(?<= )(\\d\\d?) ?[月월]份?$", "m$1")
                        .strip();
    }
}
