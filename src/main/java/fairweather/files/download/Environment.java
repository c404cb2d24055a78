package fairweather.files.download;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** The settings of the machine that bear on a download. */
final class Environment {
    private static final List<String> BUNDLES = List.of(
            "/etc/ssl/certs/ca-certificates.crt",
            "/etc/pki/tls/certs/ca-bundle.crt",
            "/etc/ssl/ca-bundle.pem",
            "/etc/ssl/cert.pem");

    private Environment() {}

    /** An environment variable, or a Java property of the same name, which wins. */
    static Optional<String> get(String name) {
        return Optional.ofNullable(System.getProperty(name, System.getenv(name)))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    private static Optional<String> inEitherCase(String name) {
        return get(name).or(() -> get(name.toUpperCase(Locale.ROOT)));
    }

    /** A service's scheme and host, unless the variable gives a mirror's. */
    static String address(String variable, String usual) {
        String address = get(variable).orElse(usual).replaceFirst("/+$", "");
        if (!address.matches("(?i)https?://[\\w.:\\[\\]-]+(/[\\w./~-]*)?")) {
            throw new BadInputException(
                    variable + " must be an address such as https://mirror.example.org, not " + Wording.quote(address));
        }
        return address;
    }

    /** The proxy that the usual variables name for an address. If there is none, Java follows the desktop's settings. */
    static Optional<URI> proxy(URI target) {
        String host = String.valueOf(target.getHost()).toLowerCase(Locale.ROOT);
        boolean exempt = Stream.concat(
                        Stream.of("localhost", "127.0.0.1", "[::1]"),
                        Arrays.stream(inEitherCase("no_proxy")
                                .orElse("")
                                .toLowerCase(Locale.ROOT)
                                .split("[,\\s]+", -1)))
                .map(name -> name.replaceFirst("^\\*?\\.", ""))
                .anyMatch(name -> name.equals("*") || host.equals(name) || host.endsWith("." + name));
        return inEitherCase(target.getScheme() + "_proxy")
                .filter(unused -> !exempt)
                .map(text -> URI.create(text.contains("://") ? text : "http://" + text));
    }

    /** Java's own authorities and the system's, since an installed program's runtime knows nothing of an institution's. */
    static SSLContext trust() throws GeneralSecurityException, IOException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init((KeyStore) null);
        List<Certificate> all =
                new ArrayList<>(List.of(((X509TrustManager) factory.getTrustManagers()[0]).getAcceptedIssuers()));
        Stream.concat(get("SSL_CERT_FILE").stream(), BUNDLES.stream())
                .forEach(file -> all.addAll(ifPresent(() -> {
                    try (InputStream in = new BufferedInputStream(Files.newInputStream(Path.of(file)))) {
                        return CertificateFactory.getInstance("X.509").generateCertificates(in);
                    }
                })));
        Stream.of("Windows-ROOT", "KeychainStore").forEach(type -> all.addAll(ifPresent(() -> ofSystemStore(type))));
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        for (int i = 0; i < all.size(); i++) {
            store.setCertificateEntry(Integer.toString(i), all.get(i));
        }
        factory.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, factory.getTrustManagers(), null);
        return context;
    }

    private static List<Certificate> ofSystemStore(String type) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance(type);
        store.load(null, null);
        List<Certificate> found = new ArrayList<>();
        for (String alias : Collections.list(store.aliases())) {
            if (store.isCertificateEntry(alias)) {
                found.add(store.getCertificate(alias));
            }
        }
        return found;
    }

    /** Each kind of system has only some of the stores. */
    private static Collection<? extends Certificate> ifPresent(Callable<Collection<? extends Certificate>> store) {
        try {
            return store.call();
        } catch (Exception absent) {
            return List.of();
        }
    }
}
