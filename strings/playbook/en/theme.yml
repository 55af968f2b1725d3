name: Dark mode and themes
words: themes, dark mode, dark theme, light mode, light theme, night mode, color scheme, colour scheme, custom theme, theme switcher, theme toggle, theming, black theme
hints: theme, dark, palette, contrast, appearance, eye strain, oled
on: [screen]
failures:
  - title: The saved theme cannot be loaded
    given: the saved theme is missing or damaged
    when: the user opens the product
    outcome: the system fails to load that theme and uses the default one
    rules:
      - keyword: must_not
        text: The system mixes parts of two themes, leaving text the colour of its background.
    if: custom theme, theme file, own theme, import
rules:
  - keyword: must
    text: Body text has a contrast ratio of at least 4.5:1 against its background in every built-in theme.
  - keyword: must_not
    text: The system flashes another theme at startup before applying the chosen one.
  - keyword: must
    if: dark, night, light mode
    text: The system follows the device's light or dark setting until the user picks a theme, then remembers that pick.
  - keyword: must
    text: Dialogs, menus, scrollbars, and focus and disabled states all follow the theme.
  - keyword: must_not
    text: The system inverts or recolours photos and videos.
edges:
  - situation: A dark logo or icon has a transparent background
    handling: The system uses a light variant or a backing so that it stays visible
    if: dark, night, black
  - situation: A custom theme leaves a colour undefined
    handling: The system takes that colour from the default theme
    if: custom, palette
  - situation: The user prints while in a dark theme
    handling: The system prints dark text on white
    if: print, document, report, article
  - situation: The device switches between light and dark during use
    handling: The system follows at once, unless the user has picked a theme
noGos:
  - subject: Switching themes on a schedule
    reason: the device's own setting already offers a schedule
    kind: not-provided
    unless: schedule, sunset, time of day
    if: dark, night
  - subject: An editor for the user's own colours
    reason: contrast cannot be guaranteed for arbitrary combinations
    kind: deferred
    if: color scheme, colour scheme, theming, more themes
    unless: custom, editor, palette, accent
consider:
  - Which theme does a first-time user see?
  - Is the choice kept per device or per account?
  - Which colours carry meaning and must stay distinct?
question: Which parts have fixed colours or embedded content that the theme cannot reach, and can it ship without them?
