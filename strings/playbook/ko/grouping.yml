name: 묶어 보기
words: 그룹화, 그룹핑, 별로 묶, 묶어 보기, 묶어서 보
hints: 묶, 별로
unless: 알림, 쿼리
on: [screen]
anywhere: true
failures: []
rules:
  - keyword: must
    text: 묶어 보기는 선택 사항이고, 고른 상태는 다시 들어와도 유지한다.
  - keyword: must
    text: 고른 정렬은 각 묶음 안에서 적용한다.
edges:
  - situation: 묶을 기준 값이 없는 항목이 있다
    handling: 맨 뒤의 별도 묶음에 넣는다
  - situation: 필터 때문에 빈 묶음이 생긴다
    handling: 그 묶음은 숨긴다
noGos: []
consider:
  - 묶음은 어떤 순서로 나오나요?
  - 한 항목이 두 묶음에 들어갈 수 있나요?
prompts:
  alternate: 항목마다 묶음이 하나씩 생길 만큼 값이 제각각이면요?
question: 묶어서 본 다음에는 그 묶음으로 무엇을 하나요?
