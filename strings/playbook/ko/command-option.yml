name: 명령 옵션 추가
words: flag, 플래그, 옵션, 인자
hints: 플래그, 옵션, 인자, cli
unless: 기능 플래그, 피처 플래그, 상품 옵션
on: [command]
broad: true
failures: []
rules:
  - keyword: must
    text: 옵션을 주지 않으면 명령은 지금과 똑같이 동작한다.
  - keyword: must
    text: 옵션은 설정 파일이나 환경 변수의 같은 설정보다 우선한다.
    if: 설정 파일, 환경 변수
edges: []
noGos: []
consider: []
prompts:
  edge: 반대되는 옵션과 함께 주면요?
question: 실행마다 고를 일인가요, 기본값이 잘못됐다는 신호인가요?
