refused:
  workflow_permission: |
    ### 권한이 부족해요
    GitHub 응답: {cause}

    관리자가 워크플로 파일의 `permissions:`에서 토큰에 contents, issues, pull requests 쓰기 권한을 준 뒤 `/prd resume`을 보내 주세요. 답변은 그대로 남아 있어요.
  workflow_pulls: |
    ### 이 저장소에서는 GitHub Actions가 PR을 열 수 없어요
    관리자가 Settings → Actions → General → Workflow permissions에서 **Allow GitHub Actions to create and approve pull requests** 설정을 켜야 해요. 켤 수 없게 되어 있다면 조직에서 먼저 허용해야 해요.

    그런 뒤 `/prd resume`을 보내 주세요. 답변은 그대로 남아 있어요.
