package fairweather.files.deck;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the main variables of Fair's US model are, since a deck has no place to say so. */
final class UsModelLabels {
    /** A deck that determines all of these is taken for a version of that model. */
    private static final Set<String> SIGNATURE = Set.of("gdpr", "gdpd", "ur", "rs", "cs", "cn", "cd", "ihh", "jf");

    private static final String LABELS = """
        gdpr Real GDP
        gdp GDP in current dollars
        gdpd GDP deflator
        gnpr Real GNP
        gnp GNP in current dollars
        gnpd GNP deflator
        pcgdpr Real GDP growth
        pcgdpd GDP deflator inflation
        y Real output of firms
        x Real sales of firms
        cs Real spending on services
        cn Real spending on nondurable goods
        cd Real spending on durable goods
        ihh Real housing investment of households
        ikf Real fixed investment of firms
        ivf Real inventory investment
        v Real stock of inventories
        kk Real capital stock of firms
        kh Real housing stock
        kd Real stock of durable goods
        im Real imports
        ex Real exports
        cog Real federal purchases of goods
        cos Real state and local purchases of goods
        yd Disposable income in current dollars
        srz Household saving as a share of income
        aa Real net wealth of households
        pief Profits of firms before tax
        df Dividends paid by firms
        ur Unemployment as a share of the labour force
        u Number of people unemployed
        e Number of people employed
        jf Jobs in firms
        hf Hours paid for each job in firms
        l1 Labour force of men aged 25 to 54
        l2 Labour force of women aged 25 to 54
        l3 Labour force of all others
        prod Output for each hour paid
        wf Hourly wage in firms
        wr Real wage in firms
        pf Price level of nonfarm firms
        ph Price level of household spending
        pim Price level of imports
        rs Three-month bill rate
        rb Corporate bond rate
        rm Mortgage rate
        m1 Money stock (M1)
        pcm1 Growth of the money stock (M1)
        ub Unemployment benefits
        sgp Federal budget surplus
        ssp State and local budget surplus
        intg Federal interest payments
        d1g Federal income tax rate on persons
        d2g Federal tax rate on profits
        delk Rate at which firms' capital wears out
        delh Rate at which housing wears out
        deld Rate at which durable goods wear out
        pcy Growth of the output of firms
        lcsz Log of spending on services for each adult
        lcnz Log of spending on nondurable goods for each adult
        lcdz Log of spending on durable goods for each adult
        lihhz Log of housing investment for each adult
        limz Log of imports for each adult
        lkk1 Log change in the capital stock of firms
        ljf1 Log change in jobs in firms
        lhf1 Log change in hours for each job
        ly Log of the output of firms
        lpf Log of the price level of nonfarm firms
        """;

    private UsModelLabels() {}

    /** By the variables' names; none for any other model. */
    static Map<String, String> of(Set<String> endogenous) {
        if (!endogenous.containsAll(SIGNATURE)) {
            return Map.of();
        }
        return LABELS.lines()
                .map(line -> line.split(" ", 2))
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
    }
}
