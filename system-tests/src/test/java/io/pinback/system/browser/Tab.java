package io.pinback.system.browser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.pinback.system.harness.Patience;
import io.pinback.system.harness.Person;
import io.pinback.testing.Samples;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.awaitility.core.ConditionFactory;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A tab with no cookies or storage, used as a person would. Elements are named by CSS, and awaited until they show. */
final class Tab {
    static final String PASSWORD = Samples.PASSWORD;
    private static final Duration FRAME = Duration.ofMillis(16);

    private final RemoteWebDriver driver;
    private final String firstWindow;

    Tab(RemoteWebDriver driver) {
        this.driver = driver;
        firstWindow = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB);
        forgetSession();
        resize(1440, 900);
    }

    void open(Object address) {
        driver.get(address.toString());
    }

    /** Opens the address, signs in on the way, and waits to arrive. */
    void openAs(Person person, Object address) {
        open(address);
        signIn(person);
    }

    void signIn(Person person) {
        type("[name=email]", person.email());
        type("[name=password]", PASSWORD + "\n");
        find("[aria-label='Your account']");
        await("the page's scripts").until(() -> "complete".equals(run("return document.readyState")));
    }

    void reload() {
        driver.navigate().refresh();
    }

    WebElement find(String css) {
        return await(css).until(() -> shown(css).stream().findFirst().orElse(null), Objects::nonNull);
    }

    List<WebElement> shown(String css) {
        return driver.findElements(By.cssSelector(css)).stream()
                .filter(WebElement::isDisplayed)
                .toList();
    }

    void awaitText(String css, String... parts) {
        await(css)
                .untilAsserted(() -> assertThat(shown(css))
                        .anySatisfy(element -> assertThat(element.getText()).contains(parts)));
    }

    void awaitCount(String css, int count) {
        await(css).untilAsserted(() -> assertThat(shown(css)).hasSize(count));
    }

    String valueOf(String css) {
        return find(css).getDomProperty("value");
    }

    void click(String css) {
        find(css).click();
    }

    /** Only Chromium takes a line feed for the Enter key. */
    void type(String css, CharSequence keys) {
        find(css).sendKeys(keys.toString().replace("\n", Keys.ENTER));
    }

    /** Types into whatever has the focus. */
    void press(CharSequence... keys) {
        actions().sendKeys(keys).perform();
    }

    void pressWith(CharSequence modifier, CharSequence... keys) {
        actions().keyDown(modifier).sendKeys(keys).keyUp(modifier).perform();
    }

    void choose(Path file) {
        driver.findElement(By.cssSelector("[type=file]")).sendKeys(file.toString());
    }

    Actions actions() {
        return new Actions(driver, Duration.ZERO);
    }

    /** Puts a finger down, rests it, moves it through the other points and lifts it. The events carry their own times. */
    void touch(Duration rest, Point start, Point... path) {
        Duration length = rest.plus(FRAME.multipliedBy(path.length + 1L));
        // A page cannot be told of a time before its own beginning, and would take the rest for a shorter one.
        await("a page older than the touch")
                .until(() -> ((Number) run("return performance.now()")).longValue() > length.toMillis());
        Instant time = Instant.now().minus(length);
        finger("touchStart", time, start);
        time = time.plus(rest);
        for (Point point : path) {
            time = time.plus(FRAME);
            finger("touchMove", time, point);
        }
        finger("touchEnd", time.plus(FRAME));
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** Runs a script in the page's one frame. */
    Object runInFrame(String script) {
        driver.switchTo().frame(driver.findElement(By.tagName("iframe")));
        try {
            return run(script);
        } finally {
            driver.switchTo().defaultContent();
        }
    }

    /** Forgets the errors so far, and gives them. */
    List<String> takeErrors() {
        return isFirefox()
                ? List.of()
                : driver.manage().logs().get("browser").getAll().stream()
                        .map(LogEntry::getMessage)
                        .filter(message -> message.contains("Uncaught") || message.contains("Content Security Policy"))
                        .toList();
    }

    void resize(int width, int height) {
        boolean isPhone = width < 500;
        if (isFirefox() && !isPhone) {
            long frame = (long) run("return outerHeight - innerHeight");
            driver.manage().window().setSize(new org.openqa.selenium.Dimension(width, height + (int) frame));
            return;
        }
        command(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", isPhone));
        command("Emulation.setTouchEmulationEnabled", Map.of("enabled", isPhone));
    }

    void prefer(String theme) {
        command(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
    }

    void setOffline(boolean isOffline) {
        command("Network.enable", Map.of());
        command("Network.setBlockedURLs", Map.of("urls", isOffline ? List.of("*") : List.of()));
    }

    void forgetSession() {
        if (isFirefox()) {
            // Only those of the page that is open, which is why leaving does this too.
            driver.manage().deleteAllCookies();
        } else {
            command("Network.clearBrowserCookies", Map.of());
        }
    }

    long printedPages() {
        assumeFalse(isFirefox(), "Printing needs Chromium");
        Object pdf = ((ChromeDriver) driver)
                .executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true))
                .get("data");
        return Pattern.compile("/Type /Page\\b")
                .matcher(new String(Base64.getDecoder().decode(pdf.toString()), ISO_8859_1))
                .results()
                .count();
    }

    byte[] png() {
        return driver.getScreenshotAs(OutputType.BYTES);
    }

    void back() {
        driver.navigate().back();
    }

    BufferedImage screenshot() {
        try {
            return ImageIO.read(new ByteArrayInputStream(png()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void saveScreenshot(Path file) throws IOException {
        Files.write(file, png());
    }

    ConditionFactory await(String what) {
        return Patience.await(what).atMost(Duration.ofSeconds(30)).ignoreExceptionsInstanceOf(WebDriverException.class);
    }

    /** Closes the tab, and returns its console's errors, but for the failed requests that tests cause. */
    List<String> leave() {
        List<String> errors = takeErrors();
        forgetSession();
        driver.close();
        driver.switchTo().window(firstWindow);
        return errors;
    }

    private boolean isFirefox() {
        return driver instanceof FirefoxDriver;
    }

    private void command(String name, Map<String, Object> parameters) {
        assumeFalse(isFirefox(), name + " needs Chromium");
        ((ChromeDriver) driver).executeCdpCommand(name, parameters);
    }

    private void finger(String step, Instant time, Point... points) {
        var fingers = Stream.of(points)
                .map(point -> Map.of("x", point.x, "y", point.y))
                .toList();
        command(
                "Input.dispatchTouchEvent",
                Map.of("type", step, "touchPoints", fingers, "timestamp", time.toEpochMilli() / 1000.0));
    }
}
