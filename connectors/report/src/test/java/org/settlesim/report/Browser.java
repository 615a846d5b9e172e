package org.settlesim.report;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the PATH, for the tests of every page. Nothing is downloaded. */
public final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** Held, so that its level lasts. Selenium warns that it lacks DevTools bindings, which these tests do not use. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;

    private Browser(ChromeDriver driver) {
        this.driver = driver;
    }

    /** Without a browser, skips the test; or fails it, if the system property settle.requireBrowser is true. */
    public static Browser start() {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome", "chrome");
        Optional<File> driver = onPath("chromedriver");
        if (browser.isEmpty() || driver.isEmpty()) {
            String message = "Browser tests need chromium and chromedriver on the PATH"
                    + " (Debian: apt-get install chromium chromium-driver).";
            System.err.println(message);
            return Boolean.getBoolean("settle.requireBrowser") ? fail(message) : abort(message);
        }
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions().setBinary(browser.get());
        options.addArguments(
                "--headless",
                "--window-size=1280,900",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
        // With both programs named, Selenium Manager never runs.
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(driver.get())
                .withTimeout(PATIENCE)
                .build();
        return new Browser(new ChromeDriver(service, options));
    }

    private static Optional<File> onPath(String... names) {
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)) {
            for (String name : names) {
                for (File file : List.of(new File(folder, name), new File(folder, name + ".exe"))) {
                    if (file.isFile() && file.canExecute()) {
                        return Optional.of(file);
                    }
                }
            }
        }
        return Optional.empty();
    }

    public ChromeDriver driver() {
        return driver;
    }

    /** Loads a page, and forgets the problems and requests of earlier ones. */
    public void open(String url) {
        driver.get("about:blank");
        consoleProblems();
        requests();
        driver.get(url);
    }

    /** Sets the size of the page itself, which may be narrower than any window. */
    public void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Returns the value of a JavaScript expression. */
    public @Nullable Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    /** Waits until a JavaScript expression is true, and fails the test if it never is. */
    public void await(String condition) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!Boolean.TRUE.equals(evaluate("Boolean(" + condition + ")"))) {
            if (System.nanoTime() > end) {
                fail("Never true: " + condition + ". The console says " + consoleProblems());
            }
            driver.executeAsyncScript("setTimeout(arguments[0], 50)");
        }
    }

    /** Returns the console's warnings and errors since the last call, breaches of the security policy among them. */
    public List<String> consoleProblems() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Returns the URLs that were requested since the last call, leaving out inline data. */
    public List<String> requests() {
        List<String> urls = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            Map<String, Object> logged = new Json().toType(entry.getMessage(), Json.MAP_TYPE);
            if (logged.get("message") instanceof Map<?, ?> message
                    && "Network.requestWillBeSent".equals(message.get("method"))
                    && message.get("params") instanceof Map<?, ?> parameters
                    && parameters.get("request") instanceof Map<?, ?> request) {
                urls.add(String.valueOf(request.get("url")));
            }
        }
        urls.removeIf(url -> url.startsWith("data:"));
        return urls;
    }

    @Override
    public void close() {
        driver.quit();
    }
}
