name: Interface languages
words: translations, multiple languages, multi-language, language support, i18n, l10n, localization, localisation, internationalization, internationalisation, interface language, ui language, language switcher, language selector, multilingual, add translation, translatable, translate the ui, translate the app
hints: translation, locale, language, translator, weblate, crowdin, rtl, english, german, french, spanish, chinese, japanese, russian, portuguese, italian, korean
unless: programming language, language server, machine translation, address translation
on: [screen, command, mail]
failures:
  - title: A text is not translated
    given: the chosen language lacks a translation for a text
    when: the user opens a screen with that text
    outcome: the system shows that text in the default language, never as a blank or an internal key
    on: [screen]
    rules:
      - keyword: must
        text: A language is offered even while some of its texts are missing.
rules:
  - keyword: must
    text: Text with no translation appears in the default language, never as a blank or an internal key.
    on: [command, mail]
  - keyword: must
    text: The system uses the device's language until the user chooses one, then remembers the choice.
  - keyword: must
    text: The language list names each language in that language.
    on: [screen]
    if: switch, select, selector, choose, languages, multilingual
    unless: german, french, spanish, chinese, japanese, russian, portuguese, italian, korean
  - keyword: must
    text: Dates and numbers follow the chosen language too.
edges:
  - situation: The language is written right to left
    handling: The system mirrors the layout and keeps numbers and addresses left to right
    on: [screen]
    if: rtl, arabic, hebrew, persian, right-to-left
  - situation: A translation is much longer than the original
    handling: The label wraps or grows without covering the controls next to it
    on: [screen]
noGos: []
consider:
  - How complete must a language be before it is offered?
question: Who translates new text for each release, and does the release wait for them?
