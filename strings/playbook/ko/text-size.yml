name: 글자 크기
words: 글자 크기, 글씨 크기, 폰트 크기, 글꼴 크기, 폰트 사이즈, 텍스트 크기
hints: 작아, 크게, 작게, 조절, 크기
unless: 최대, 최소, 너무, pdf, 인쇄
on: [screen]
anywhere: true
failures: []
rules:
  - keyword: must
    text: 기본 크기는 지금과 같고, 고른 크기는 그 기기에 저장한다.
  - keyword: must
    text: 크기를 바꾸면 보던 위치를 유지한 채 바로 반영한다.
edges:
  - situation: 글자가 영역을 넘친다
    handling: 잘리거나 겹치지 않게 줄을 바꾼다
  - situation: 기기에도 글자 크기가 설정되어 있다
    handling: 기기 설정에 고른 배율을 곱해 적용한다
    if: 안드로이드, 아이폰, 폰, 모바일, 시스템
noGos:
  - subject: 글꼴 선택
    reason: 글꼴마다 표시를 따로 확인해야 한다
    kind: deferred
    unless: 글꼴 변경, 폰트 변경, 서체
consider:
  - 본문만 바꾸나요, 메뉴도 바꾸나요?
  - 몇 단계 중에 고르나요, 자유롭게 조절하나요?
question: 가장 큰 글자에서 먼저 깨지는 화면은 어디인가요?
