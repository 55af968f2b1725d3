name: 다크 모드와 테마
words: 테마, 다크 모드, 다크모드, 다크 테마, 라이트 모드, 야간 모드, 어두운 테마, 테마 변경, 테마 설정, 테마 전환, 커스텀 테마, dark mode
hints: 테마, 색상, 어두운, 눈부, 대비, 배경색
on: [screen]
failures:
  - title: 테마를 적용할 수 없는 콘텐츠
    given: 사진이나 삽입된 콘텐츠에 자체 색이 있다
    when: 사용자가 다크 모드에서 그것을 본다
    outcome: 시스템은 색을 바꿀 수 없는 콘텐츠를 반전하지 않고 그대로 보여 준다
    if: 게시글, 메일, 이미지, 사진, 지도, 문서
    unless: 라이트
    rules:
      - keyword: must
        text: 글자색이 어둡게 고정된 내용에는 밝은 바탕을 깔아 읽을 수 있게 한다.
rules:
  - keyword: must
    text: 시스템은 사용자가 테마를 고르기 전에는 기기 설정을 따르고, 고른 뒤에는 그 선택을 기억한다.
    if: 다크, 야간, 어두운, dark
    unless: oled, amoled, pure black, true black
  - keyword: must_not
    text: 시스템은 시작할 때 선택한 테마와 다른 테마를 잠깐이라도 노출하지 않는다.
  - keyword: must
    text: 기본 제공하는 모든 테마에서 본문과 배경의 명도 대비를 4.5:1 이상으로 한다.
edges:
  - situation: 어두운 로고나 아이콘의 배경이 투명하다
    handling: 밝은 버전을 쓰거나 바탕을 깔아 보이게 한다
    if: 다크, 야간, 어두운, dark
    unless: oled, amoled
  - situation: 사용자 정의 테마에 빠진 색이 있다
    handling: 기본 테마의 색으로 채운다
    if: 커스텀, 사용자 정의, 팔레트
  - situation: 다크 테마에서 인쇄한다
    handling: 흰 바탕에 어두운 글자로 인쇄한다
    if: 인쇄, 문서, 보고서
  - situation: 사용 중에 기기의 테마 설정이 바뀐다
    handling: 기기 설정을 따르는 중이면 바로 반영한다
    if: 다크, 야간, 어두운, dark
noGos:
  - subject: 색상 직접 편집
    reason: 임의의 색 조합은 명도 대비를 보장할 수 없다
    kind: deferred
    if: 색상 테마, 여러 테마, 테마 추가
    unless: 커스텀, 사용자 정의, 팔레트, 강조색
consider:
  - 처음 온 사용자에게는 어떤 테마를 보여 주나요?
  - 선택은 기기별로 저장하나요, 계정별로 저장하나요?
prompts:
  alternate: 테마를 적용할 수 없는 화면이나 콘텐츠는 어떻게 보이나요?
question: 색이 고정됐거나 외부 콘텐츠라 테마가 닿지 않는 곳은 어디이고, 그대로 출시해도 되나요?
