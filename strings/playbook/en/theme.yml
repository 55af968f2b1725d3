name: Dark mode and themes
words: themes, dark mode, dark theme, light mode, light theme, night mode, color scheme, colour scheme, custom theme, theme switcher, theme toggle, theming, black theme
hints: theme, dark, palette, contrast, appearance, eye strain, oled
on: [screen]
failures:
  - title: Some content cannot follow the theme
    given: a picture or embedded page brings its own colours
    when: the user views it in the dark theme
    outcome: the system cannot restyle it, and shows it unchanged
    if: article, post, email, image, photo, map, document
    unless: light mode, light theme
    rules:
      - keyword: must
        text: Text that has a fixed dark colour gets a light backing, so that it stays readable.
rules:
  - keyword: must
    text: The system follows the device's light or dark setting until the user picks a theme, then remembers that pick.
    if: dark, night, light mode
    unless: oled, amoled, pure black, true black
  - keyword: must_not
    text: The system flashes another theme at startup before applying the chosen one.
  - keyword: must
    text: Body text has a contrast ratio of at least 4.5:1 against its background in every built-in theme.
edges:
  - situation: A dark logo or icon has a transparent background
    handling: The system uses a light variant or a backing so that it stays visible
    if: dark, night, black
    unless: oled, amoled
  - situation: A custom theme leaves a colour undefined
    handling: The system takes that colour from the default theme
    if: custom, palette
  - situation: The user prints while in a dark theme
    handling: The system prints dark text on white
    if: print, document, report, article
  - situation: The device switches between light and dark during use
    handling: The system follows at once, unless the user has picked a theme
    if: dark, night
noGos:
  - subject: An editor for the user's own colours
    reason: contrast cannot be guaranteed for arbitrary combinations
    kind: deferred
    if: color scheme, colour scheme, theming, more themes
    unless: custom, editor, palette, accent
consider:
  - Which theme does a first-time user see?
  - Is the choice kept per device or per account?
prompts:
  alternate: Which screens or content cannot take the theme, and how do they look?
question: Which parts have fixed colours or embedded content that the theme cannot reach, and can it ship without them?
