package signin

import "strings"

// marker is some text in a User-Agent header, and the name that it stands for.
type marker struct{ text, name string }

// A browser also names those that it descends from, so the most specific marker comes first.
var (
	browsers = []marker{
		{"Edg", "Edge"}, {"SamsungBrowser", "Samsung Internet"}, {"Firefox", "Firefox"}, {"FxiOS", "Firefox"},
		{"Chrome", "Chrome"}, {"CriOS", "Chrome"}, {"AppleWebKit", "Safari"},
	}
	systems = []marker{
		{"iPhone", "iPhone"}, {"iPad", "iPad"}, {"Android", "Android"}, {"Windows", "Windows"}, {"Macintosh", "Mac"},
		{"CrOS", "ChromeOS"}, {"Linux", "Linux"},
	}
)

// deviceLabel helps an admin to tell devices apart. It copies no text from the header, which anyone can write.
func deviceLabel(userAgent string) string {
	return firstName(userAgent, browsers, "A program") + " on " + firstName(userAgent, systems, "an unknown system")
}

func firstName(userAgent string, markers []marker, otherwise string) string {
	for _, m := range markers {
		if strings.Contains(userAgent, m.text) {
			return m.name
		}
	}
	return otherwise
}
