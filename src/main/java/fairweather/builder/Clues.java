package fairweather.builder;

import java.util.regex.Pattern;

/** The words and agencies' codes that tell what a series is, in English, French, German, Spanish and Japanese. */
final class Clues {
    /** What terse names put in front for a log, a difference or a real value, as in {@code dlrgdp}. */
    private static final String TERSE = "(?:d|g|delta)?(?:l|ln|log)?r?";

    static final Pattern GDP = Heading.clue(
            "[a-z]{0,6}(?:gdp|gnp|pib)[a-z0-9]{0,8}|" + TERSE
                    + "(?:bip|pbi)[a-z]{0,6}|gva|gross (?:domestic|national) product|real output|output ?gap",
            "produit interieur brut|bruttoinlandsprodukts?|bruttosozialprodukts?|producto (?:interno|interior) bruto|producto bruto interno",
            "国内総生産|国民総生産|[a-z0-9]*b1gq[a-z0-9]*|naexkp01[a-z0-9]*|a191r[a-z0-9]+|abmi|ihy[qpr]|ybha|yer");

    /** Any of these makes a heading that mentions GDP something other than output. */
    static final Pattern PART_OF_GDP = Heading.clue(
            "consumption|government|public|private|households?|exports?|imports?|capital|investment|inventories|stocks|balance|demand",
            "deflators?|def|defl|price index|implicit price|inflation|share|ratio|contributions?|debt|deficit|credit|rem|remittances|tax(?:es)?|savings?|weights?",
            "(?:%|percent|percentage|pct|en|to) (?:of |du |del |des )?(?:gdp|pib|bip)|(?:debt|def|inv|cons|gov|tax|credit|ca|tb|exp|imp|nx)[a-z2]{0,3}gdp|per (?:hour|worker|employee)|productivity",
            "agriculture|manufacturing|construction|services|mining|industry|forecasts?|expected|expectations?|nowcast|trend|pot|[a-z]*gdppot|(?<!of )potential",
            "consommation|exportations?|importations?|investissements?|deflateur|dette|potentiel|[a-z]*konsum[a-z]*|exporte|importe|[a-z]*investitionen|potenzial",
            "consumo|exportaciones|importaciones|inversion|deflactor|deuda|potencial|消費|輸出|輸入|投資|資本|デフレーター?|寄与度|潜在");

    static final Pattern GAP = Heading.clue(
            "[a-z]{0,6}gap[a-z0-9]{0,3}|of potential|cycle|cyclical|detrended|ecart de production|[a-z]*lucke|[a-z]*luecke|brecha|ギャップ");

    static final Pattern REAL = Heading.clue(
            "real|reel|reelle|reale[sn]?|volumes?|volumen|constant|constants|constantes|chained|chaines?|chain linked|chn|cvm|clv[a-z0-9]*|preisbereinigte?s?|verkettet|preisen des vorjahres|konstanten|encadenados?|実質",
            "[a-z]{0,4}r(?:gdp|gnp|pib)[a-z0-9]*|[a-z]*(?:real|reel)[a-z]*|[a-z]{0,3}(?:gdp|gnp|pib|bip) ?(?:r|c\\d+|k|v|vol)|ngdp ?r[a-z0-9]*|mktp k[dn]|naexkp01[a-z0-9]*|a191r[lo][a-z0-9]+|abmi|ihy[qpr]|yer");

    static final Pattern NOMINAL = Heading.clue(
            "nominale?s?|nom|current (?:prices?|dollars?|us|lcu)|prix courants|(?:euros|dollars) courants|en valeur|jeweiligen|laufenden|corrientes?|名目",
            "l?n(?:om)?(?:gdp|gnp)(?<!lngdp|lngnp)|(?:gdp|gnp|pib|bip) ?(?:n|nom)|mktp c[dn]|cpmnac[a-z0-9]*|ybha");

    static final Pattern PER_HEAD = Heading.clue(
            "per capita|per head|pc|pcap|percap|[a-z]*gdppc|par habitant|pro kopf|je einwohner|por habitante|一人当たり");
    static final Pattern ABROAD = Heading.clue(
            "foreign|world|global|abroad|star|row|rw|partners?|socios|partenaires|ausland|etranger|mondiale?|welt|mundial|世界|海外");

    /** Such a series was made with knowledge of later periods, so it would flatter the model. */
    static final Pattern HINDSIGHT = Heading.clue("next|leads?|ahead|future|potential|trend|hp|smoothed|filtered");

    /** Names that economists use for output, though they could be anything. */
    static final Pattern USUAL_OUTPUT = Heading.clue(
            TERSE
                    + "(?:y|output|product|producto)(?:obs|gap|g|gr)?|growth|croissance|wachstum|wirtschaftswachstum|crecimiento|(?:経済)?成長率|produktionslucke|ecart de production");

    /** Monthly stand-ins for GDP. */
    static final Pattern ACTIVITY = Heading.clue("economic activity|actividad economica|imacec|igae|emae|imae|ibc br");

    static final Pattern LOGGED = Heading.clue(
            "log|logs|logged|ln|logarithme?|logaritmo|logarithmus|logarithmiert|対数|(?:ln|log)(?:r?gdp|gnp|pib|bip|y|p|cpi|ip)[a-z]*");
    static final Pattern TERSE_LOG = Heading.clue("l|l(?:r?gdp|gnp|pib|bip|y|p|cpi|ipi?|ipc)[a-z]{0,3}");
    static final Pattern TERSE_CHANGE = Heading.clue(
            "d|g|gr|dl|dln|dlog|diff|delta|pch|pc1|pca|zg|d(?:l|ln|log)?(?:r?gdp|gnp|pib|bip|y|p|cpi|ipi?)[a-z]{0,3}|[a-z]*(?:gdp|pib)(?:g|gr)|g(?:gdp|pib|pbi)|pi|pinf[a-z]*");

    static final Pattern CHANGE = Heading.clue(
            "%|[a-z]*growth|changes?|chg|pct|percent|percentage|[a-z]{0,4}infl[a-z]*|inf|qoq|mom|yoy",
            "croissance|variations?|evolution|glissement|taux|[a-z]*wachstum[a-z]*|[a-z]*veranderung[a-z]*|prozent|teuerung[a-z]*",
            "crecimiento|variacion(?:es)?|tasa|porcentaje|interanual|成長率|増減率|変化率|上昇率|伸び率|前[期月年](?:同[期月])?比(?:年率)?|インフレ率?");

    static final Pattern PERCENT = Heading.clue("%|pct|percent|percentage|pourcent|prozent|porcentaje|por ciento");

    static final Pattern YEARLY = Heading.clue(
            "yoy|y o y|y y|pc1|year (?:on|over) year|year ago|(?:previous|preceding|last) year|year (?:earlier|before)|(?:12|twelve) months?|(?:4|four) quarters?|ihyr|d7g7",
            "glissement annuel|sur un an|annee precedente|vorjahr[a-z]*|interanual|ano anterior|variacion anual|前年(?:同[期月])?比?");

    static final Pattern PERIODIC = Heading.clue(
            "qoq|q o q|q q|mom|m o m|m m|pch|(?:previous|preceding|last) (?:quarter|month|period)|quarter (?:on|over) quarter|ihyq",
            "(?:trimestre|mois) precedent|vor(?:quartal|monat|periode)[a-z]*|(?:trimestre|mes) anterior|intertrimestral|前[期月]比?");

    static final Pattern ANNUALISED = Heading.clue(
            "annuali[sz]ed|annual rates?|saar|ann|pca|annualisee?|rythme annuel|annualisiert|jahresrate|anualizad[oa]|(?:前期比)?年率|a191rl1q225sbea");
    static final Pattern INDEX = Heading.clue("= 100");
    static final Pattern AMOUNT = Heading.clue(
            "index|indice|level|[bm]illions?|[bm]il|[bm]l?n|persons|mrd|mio|milliards|milliarden|millones|millionen|thousands|euros?|dollars|yen|pesos|\\$|€|£|指数|[十億百万兆]+円");

    /** A series of no known role that has one of these is not to be logged. */
    static final Pattern RATE = Heading.clue(
            "(?<!exchange |annual )rate|%|percent|ratio|yield|spread|taux(?! de change)|[a-z]*quote|[a-z]*zins[a-z]*|rendite|tasa(?! de cambio)|[^ ]*率");

    private Clues() {}
}
