name: 다국어 지원
words: 다국어, 국제화, 현지화, 언어 설정, 언어 선택, 언어 변경, 언어 전환, 영어 지원, 한국어 지원, 한글화, 번역 추가, i18n, l10n
hints: 번역, 언어, 로케일, 영문, 외국인, locale, 영어, 일본어, 중국어, 한국어
unless: 프로그래밍 언어, 언어 모델, 기계 번역, 언어 서버
on: [screen, command, mail]
failures:
  - title: 번역이 없는 문구
    given: 선택한 언어에 번역이 없는 문구가 있다
    when: 사용자가 그 문구가 있는 화면을 연다
    outcome: 시스템은 빈칸이나 내부 키 대신 기본 언어로 표시한다
    on: [screen]
    rules:
      - keyword: must
        text: 번역이 덜 끝난 언어도 선택할 수 있게 한다.
rules:
  - keyword: must
    text: 번역이 없는 문구는 빈칸이나 내부 키 대신 기본 언어로 표시한다.
    on: [command, mail]
  - keyword: must
    text: 시스템은 사용자가 언어를 고르기 전에는 기기 언어를 따르고, 고른 뒤에는 그 선택을 기억한다.
  - keyword: must
    text: 언어 목록에는 각 언어의 이름을 그 언어로 표기한다.
    on: [screen]
    if: 선택, 전환, 변경, 다국어
    unless: 일본어, 중국어, 한국어, 한글화
  - keyword: must
    text: 날짜와 숫자의 표기도 선택한 언어를 따른다.
edges:
  - situation: 오른쪽에서 왼쪽으로 쓰는 언어다
    handling: 배치를 좌우 반전하되 숫자와 주소의 방향은 유지한다
    on: [screen]
    if: 아랍어, 히브리어, rtl
  - situation: 번역문이 원문보다 훨씬 길다
    handling: 옆 요소를 가리지 않도록 줄을 바꾸거나 영역을 늘린다
    on: [screen]
noGos: []
consider:
  - 번역이 얼마나 끝나야 공개하나요?
question: 배포마다 생기는 새 문구는 누가 번역하고, 번역이 늦으면 배포도 미루나요?
