package fairweather.builder;

import fairweather.series.Role;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How a series of one role, other than output, is told.
 *
 * @param codes agencies' and well-known models' names for it, the best first
 * @param words what its label says
 * @param unless what the label of something else says
 * @param vagueNames which count only where nothing better is found
 */
record RoleClues(Role role, List<String> codes, Pattern words, Pattern unless, List<String> vagueNames) {
    private static final String NEVER_ITSELF =
            "potential|spread|minus|less the|natural|forecasts?|expect[a-z]*|target|volatility|gap|contributions?|share|weights?";

    /** Prices come first, since a deflator's label names GDP too, and consumer prices' name consumption. */
    static final List<RoleClues> ALL = List.of(
            of(
                    Role.PRICES,
                    "gdpd gnpd pgdp pcectpi gdpctpi gdpdef pcepi hicp hicsa cpi cpiaucsl cpi_u yed d7bt d7g7 fp_cpi_totl fp_cpi_totl_zg",
                    "consumer prices?|price (?:index|level)|[a-z]{0,3}deflator|(?:d|l|ln|log|dl|dlog)?(?:cpi|hicp|pce ?pi)[a-z]{0,5}|[a-z]{0,4}inflation[a-z]*|infl?|[dl]?pgdp|(?:gdp|pib) ?(?:def|defl|pi|p)|cpaltt01[a-z0-9]*|[a-z]{3}cpiall[a-z]*|cp0000[a-z0-9]*"
                            + "|l?i[np]?pch?|ipca|prix a la consommation|indice des prix|deflateur|verbraucherpreis[a-z]*|h?vpi|preisindex|teuerung[a-z]*|precios (?:al consumidor|de consumo)|indice de precios|deflactor|inflacion|[^ ]*物価[^ ]*|[^ ]*デフレーター?|インフレ率?",
                    "oil|house|housing|home|stocks?|shares?|equity|commodit[a-z]*|imports?|exports?|wages?|adjusted for inflation|inflation adjusted",
                    "pi infl pinf pinfobs dp dlp p lp log_p ln_p logp lnp py lpy prices price"),
            of(
                    Role.PRODUCTION,
                    "indpro ipi iip indprod",
                    "industrial production|(?:l|ln|log|dl|d)?(?:ipi|iip|indpro|ind ?prod)|[a-z]{3}proind[a-z]*|production industrielle|industrieproduktion|produzierende[sn] gewerbe|produccion industrial|鉱工業[^ ]*",
                    "prices?",
                    "ip lip dlip logip lipm ipm"),
            of(
                    Role.UNEMPLOYMENT,
                    "ur unrate urx lur mgsx",
                    "unemployment|[a-z]{0,2}unemp[a-z]*|unem|un ?rate|urate|jobless rate|lr(?:hu|un)[a-z0-9]+|uem|chomage|arbeitslos[a-z]*|erwerbslos[a-z]*|alq|desempleo|desocupacion|paro|[^ ]*失業率",
                    "duration|claims|insurance|benefits|weeks|nairu",
                    "u un une"),
            of(
                    Role.LONG_RATE,
                    "gs10 rl ltn rg10 dgs10",
                    "(?:10|ten) ?(?:y|yr|years?)(?: .*)?|long (?:term )?(?:interest )?rates?|bond yields?|irltlt01[a-z0-9]*|taux (?:d interet )?(?:a )?long(?: terme)?|10 (?:ans|jahre|anos)|langfristige?r? zins[a-z]*|umlaufs?rendite|largo plazo|長期金利",
                    "real",
                    "lr rb bnd i10 r10"),
            of(
                    Role.SHORT_RATE,
                    "rs tb3ms tbilrate tbill stn euribor euribor3m fedfunds ffr rff",
                    "treasury bills?|t ?bills?|(?:3|three) months?.*(?:rate|yield)|fed(?:eral)? ?funds|short (?:term )?(?:interest )?rates?|(?:policy|bank|repo|cash|call|overnight|interest) rates?|euribor[a-z0-9]*|eonia|libor|selic|ir(?:3tib|stci)01[a-z0-9]*"
                            + "|taux (?:d interet|directeur|court)|leitzins|zins|zinsen|zinssatz|kurzfristige?r? zins[a-z]*|(?:tasa|tipo) de (?:interes|politica)|tpm|[^ ]*金利|コールレート",
                    "real|mortgage",
                    "r robs i3 int interest rate ff ir i"),
            of(
                    Role.HOUSING,
                    "prfix prfic1 prfi houst permit",
                    "residential.*investment|housing starts|mises en chantier|wohnungsbau[a-z]*|viviendas iniciadas|民間住宅|住宅着工[^ ]*",
                    "prices?|non residential",
                    "housing"),
            of(
                    Role.CONSUMPTION,
                    "pcecc96 dpcera3m086sbea realcons pcr",
                    "consumption|consommation|[a-z]*konsum[a-z]*|consumo|[^ ]*消費支出|個人消費",
                    "government|public|publique|publico|staat[a-z]*|政府[^ ]*|capital|energy|nominal|current prices",
                    "cons c"),
            of(
                    Role.INVESTMENT,
                    "gpdic1 realinv itr",
                    "investment|capital formation|gfcf|investissements?|fbcf|[a-z]*investitionen|inversion|formacion bruta|[^ ]*設備[^ ]*|[^ ]*資本形成",
                    "government|public|nominal|current prices|inventory",
                    "invest inv i"),
            of(
                    Role.EMPLOYMENT,
                    "payems lnn",
                    "nonfarm payrolls?|employment|emploi|erwerbstatige|empleo|ocupados|就業者数?",
                    "rate|cost",
                    "emp"));

    private static RoleClues of(Role role, String codes, String words, String unless, String vagueNames) {
        return new RoleClues(
                role,
                List.of(codes.split(" ")),
                Heading.clue(words),
                Heading.clue(unless, NEVER_ITSELF),
                List.of(vagueNames.split(" ")));
    }
}
